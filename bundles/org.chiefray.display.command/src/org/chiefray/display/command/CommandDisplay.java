package org.chiefray.display.command;

import java.time.Duration;
import java.util.List;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;
import org.chiefray.api.PatternDisplay;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.files.ArgumentList;
import org.osgi.service.component.annotations.Component;

/** Hands each pattern, as a PNG file, to the user's own program. */
@Component(service = PatternDisplay.class)
public final class CommandDisplay implements PatternDisplay {
  private static final Parameter<String> RUN =
      Parameter.text(
          "run",
          "",
          "The program and its arguments; it ends once the PNG file {image} is on the projector");
  private static final Parameter<Integer> TIMEOUT =
      Parameter.integer(
          "timeout", 60, 1, 86_400, "s", "The longest that showing one pattern may take");

  @Override
  public String id() {
    return "display-command";
  }

  @Override
  public String label() {
    return "Your own program, run for each pattern";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(RUN, TIMEOUT);
  }

  @Override
  public Session open(PanelSize panel, Settings settings, Progress progress) {
    List<String> arguments = ArgumentList.split(settings.get(RUN));
    if (!ArgumentList.mentions(arguments, "image")
        && !ArgumentList.mentions(arguments, "pattern")) {
      throw new ChiefrayException(
          "The setting display-command.run does not name a program that is given {image} or {pattern}.",
          "Set it, for example to: ./show-on-projector {image}");
    }
    return new CommandSession(panel, arguments, Duration.ofSeconds(settings.get(TIMEOUT)));
  }
}
