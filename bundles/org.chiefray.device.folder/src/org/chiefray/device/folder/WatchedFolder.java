package org.chiefray.device.folder;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.osgi.service.component.annotations.Component;

/** Takes frames from the folder in which a scanner's or camera's own software saves them. */
@Component(service = AcquisitionDevice.class)
public final class WatchedFolder implements AcquisitionDevice {
  static final Parameter<String> FOLDER =
      Parameter.text("folder", "", "Where the other software saves its images");
  static final Parameter<Double> SETTLE =
      Parameter.number(
          "settle", 1, 0.05, 600, "s", "How long a file must stay unchanged before it is read");
  static final Parameter<Integer> TIMEOUT =
      Parameter.integer("timeout", 900, 1, 86_400, "s", "The longest wait for one image");

  @Override
  public String id() {
    return "watched-folder";
  }

  @Override
  public String label() {
    return "A folder that other software saves each frame in";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(FOLDER, SETTLE, TIMEOUT);
  }

  @Override
  public Session open(PanelSize panel, Settings settings, Progress progress) {
    String name = settings.get(FOLDER);
    if (!new File(name).isDirectory()) {
      throw new ChiefrayException(
          name.isEmpty() ? "There is no folder to watch." : name + " is not a folder.",
          "Set watched-folder.folder to where your scanning software saves its images.");
    }
    return new FolderSession(
        Path.of(name),
        Duration.ofMillis(Math.round(1000 * settings.get(SETTLE))),
        Duration.ofSeconds(settings.get(TIMEOUT)));
  }
}
