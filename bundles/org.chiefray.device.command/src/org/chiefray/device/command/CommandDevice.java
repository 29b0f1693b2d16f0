package org.chiefray.device.command;

import java.time.Duration;
import java.util.List;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.files.ArgumentList;
import org.osgi.service.component.annotations.Component;

/** Takes each frame by running the user's own program. */
@Component(service = AcquisitionDevice.class)
public final class CommandDevice implements AcquisitionDevice {
  static final Parameter<String> RUN =
      Parameter.text(
          "run",
          "",
          "The program and its arguments; it writes an image to {output}, or else prints one");
  static final Parameter<String> ENDING =
      Parameter.choice(
          "ending", List.of("png", "tif", "jpg", "pnm", "bmp"), "How the name of {output} ends");
  static final Parameter<Integer> TIMEOUT =
      Parameter.integer("timeout", 600, 1, 86_400, "s", "The longest that one frame may take");

  @Override
  public String id() {
    return "command";
  }

  @Override
  public String label() {
    return "Your own program, run for each frame";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(RUN, ENDING, TIMEOUT);
  }

  @Override
  public Session open(PanelSize panel, Settings settings, Progress progress) {
    List<String> arguments = ArgumentList.split(settings.get(RUN));
    if (arguments.isEmpty()) {
      throw new ChiefrayException(
          "The device command has no program to run.",
          "Set command.run, for example to: scanimage --format=png -o {output}");
    }
    return new CommandSession(
        arguments, settings.get(ENDING), Duration.ofSeconds(settings.get(TIMEOUT)));
  }
}
