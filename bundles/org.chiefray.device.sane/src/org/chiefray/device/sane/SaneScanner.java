package org.chiefray.device.sane;

import au.com.southsky.jfreesane.SaneException;
import java.io.IOException;
import java.util.List;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.osgi.service.component.annotations.Component;

/** A scanner that SANE drives, on this machine or another. */
@Component(service = AcquisitionDevice.class)
public final class SaneScanner implements AcquisitionDevice {
  static final Parameter<String> DEVICE =
      Parameter.text("device", "", "SANE's name for the scanner; needed only if there are several");
  static final Parameter<Integer> DPI =
      Parameter.integer("dpi", 300, 10, 9600, "dpi", "The resolution, which the scanner must have");
  static final Parameter<String> DEPTH =
      Parameter.choice("depth", List.of("best", "16", "8"), "Bits for each sample");
  static final Parameter<Double> LEFT = length("left", "Where the window starts, across the glass");
  static final Parameter<Double> TOP = length("top", "Where the window starts, along the glass");
  static final Parameter<Double> WIDTH = length("width", "The window's width; 0 reaches the edge");
  static final Parameter<Double> HEIGHT =
      length("height", "The window's height; 0 reaches the edge");
  static final Parameter<String> OPTIONS =
      Parameter.text("options", "", "More backend options, as in: mode=Color source='Flat bed'");
  static final Parameter<String> HOST =
      Parameter.text("host", "", "The machine that runs saned; empty for a scanner attached here");
  static final Parameter<Integer> PORT =
      Parameter.integer("port", 6566, 1, 65_535, "", "The port of saned on that machine");
  static final Parameter<String> CONFIG_FOLDER =
      Parameter.text(
          "config-folder", "", "A SANE configuration to use alone, in place of the system's");
  static final Parameter<Integer> TIMEOUT =
      Parameter.integer(
          "timeout", 120, 1, 3600, "s", "The longest that the scanner may stay silent");
  static final Parameter<Integer> RETRIES =
      Parameter.integer(
          "retries", 5, 0, 20, "", "How often to try again if it is busy or drops out");

  private static Parameter<Double> length(String name, String help) {
    return Parameter.number(name, 0, 0, 2000, "mm", help);
  }

  @Override
  public String id() {
    return "sane";
  }

  @Override
  public String label() {
    return "Scanner, through SANE";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        DEVICE,
        DPI,
        DEPTH,
        LEFT,
        TOP,
        WIDTH,
        HEIGHT,
        OPTIONS,
        HOST,
        PORT,
        CONFIG_FOLDER,
        TIMEOUT,
        RETRIES);
  }

  @Override
  public Session open(PanelSize panel, Settings settings, Progress progress) {
    return ScannerSession.open(settings, progress);
  }

  @Override
  public List<Unit> attached(Settings settings) {
    try (Link link = new Link(settings)) {
      link.connect();
      return link.units();
    } catch (IOException | SaneException | ChiefrayException e) {
      return List.of();
    }
  }

  @Override
  public boolean opensInTheDark() {
    return true;
  }
}
