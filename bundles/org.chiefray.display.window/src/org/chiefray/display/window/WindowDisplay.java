package org.chiefray.display.window;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.ColourImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternDisplay;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.files.Waiting;
import org.osgi.service.component.annotations.Component;

/** A borderless window over one whole monitor. */
@Component(service = PatternDisplay.class)
public final class WindowDisplay implements PatternDisplay {
  private static final Parameter<Integer> NUMBER =
      Parameter.integer(
          MONITOR,
          0,
          0,
          64,
          "",
          "The projector's number in chiefray devices; 0 picks it by its size");
  private static final Parameter<String> X_DISPLAY =
      Parameter.text("x-display", "", "The X server, such as :1; empty for the one in DISPLAY");

  @Override
  public String id() {
    return "window";
  }

  @Override
  public String label() {
    return "A full-screen window on this computer";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(NUMBER, X_DISPLAY);
  }

  @Override
  public Session open(PanelSize panel, Settings settings, Progress progress) {
    WindowProcess process = new WindowProcess(settings.get(X_DISPLAY));
    try {
      Monitor monitor = MonitorChoice.of(process.monitors(progress), settings.get(NUMBER), panel);
      process.ask(WindowMain.OPEN, monitor.number(), new byte[0], progress);
      return new WindowSession(process, panel);
    } catch (RuntimeException e) {
      process.close();
      throw e;
    }
  }

  @Override
  public List<Monitor> monitors(Settings settings, Progress progress) {
    try (WindowProcess process = new WindowProcess(settings.get(X_DISPLAY))) {
      return process.monitors(progress);
    } catch (ChiefrayException e) {
      return List.of();
    }
  }

  @Override
  public void identify(Settings settings, Duration time, Progress progress) {
    try (WindowProcess process = new WindowProcess(settings.get(X_DISPLAY))) {
      process.monitors(progress);
      process.ask(WindowMain.IDENTIFY, 0, new byte[0], progress);
      Waiting.pause(time, progress);
    }
  }

  private record WindowSession(WindowProcess process, PanelSize panel) implements Session {
    @Override
    public void show(Pattern pattern, Progress progress) {
      progress.checkCancelled();
      process.ask(WindowMain.SHOW, 0, PatternDisplay.levels(pattern, panel), progress);
    }

    @Override
    public void show(ColourImage image, Progress progress) {
      progress.checkCancelled();
      ByteBuffer pixels = ByteBuffer.allocate(Integer.BYTES * panel.width() * panel.height());
      pixels.asIntBuffer().put(image.pixels());
      process.ask(WindowMain.SHOW_COLOURS, 0, pixels.array(), progress);
    }

    @Override
    public boolean isShowing() {
      return process.isRunning();
    }

    @Override
    public void close() {
      process.close();
    }
  }
}
