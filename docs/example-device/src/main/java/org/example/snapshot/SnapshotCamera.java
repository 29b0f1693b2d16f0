package org.example.snapshot;

import java.net.MalformedURLException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;

/** A camera that gives its present picture at an address, as network cameras do. */
public final class SnapshotCamera implements AcquisitionDevice {
  // These declarations alone give --set, the listing, and the editor in the workbench.
  static final Parameter<String> URL =
      Parameter.text("url", "", "Where the picture is: an http, https or file address");
  static final Parameter<String> CHANNEL =
      Parameter.choice("channel", List.of("green", "red", "blue"), "Which colour to keep");
  static final Parameter<Integer> TIMEOUT =
      Parameter.integer("timeout", 10, 1, 600, "s", "The longest that a picture may take");

  @Override
  public String id() {
    return "snapshot";
  }

  @Override
  public String label() {
    return "Network camera, by its snapshot address";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(URL, CHANNEL, TIMEOUT);
  }

  @Override
  public Session open(PanelSize panel, Settings settings, Progress progress) {
    try {
      return new SnapshotSession(
          URI.create(settings.get(URL)).toURL(),
          List.of("red", "green", "blue").indexOf(settings.get(CHANNEL)),
          Duration.ofSeconds(settings.get(TIMEOUT)));
    } catch (IllegalArgumentException | MalformedURLException e) {
      throw new ChiefrayException(
          "\"" + settings.get(URL) + "\" is not a camera's address.",
          "Give one with --set snapshot.url=ADDRESS.",
          e);
    }
  }
}
