package org.chiefray.workflow.projects;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chiefray.project.Capture;
import org.chiefray.project.Names;
import org.chiefray.project.Project;
import org.chiefray.project.ProjectFolder;
import org.chiefray.project.Run;
import org.chiefray.workflow.ServiceKind;

/** The command line that makes a run again. */
public final class RepeatCommand {
  private RepeatCommand() {}

  /** The arguments after "chiefray". Only {@code project run} can leave out chosen rays. */
  public static List<String> arguments(ProjectFolder folder, Project project, Run run) {
    Run.Setup setup = run.setup();
    Optional<Capture> capture =
        project.captures().stream().filter(one -> one.id().equals(run.captureId())).findFirst();
    if (!setup.excluded().isEmpty() || capture.isEmpty()) {
      return List.of("project", "run", Names.real(folder.path()).toString(), "--repeat", run.id());
    }
    List<String> words =
        new ArrayList<>(List.of("calibrate", folder.captures().place(capture.get()).toString()));
    words.add("--projector=" + setup.panel());
    words.add("--pitch=" + setup.pitchMm());
    setup.dpi().ifPresent(dpi -> words.add("--dpi=" + dpi));
    words.add("--preset=" + setup.choices().preset());
    words.add("--distortion=" + setup.choices().distortion());
    for (ServiceKind kind : ServiceKind.values()) {
      Optional.ofNullable(setup.choices().services().get(kind.option()))
          .ifPresent(id -> words.add("--" + kind.option() + "=" + id));
    }
    Recipes.choices(ProjectProfiles.foundIn(folder.path(), Recipes.of(setup)))
        .parameters()
        .forEach((key, value) -> words.add("--set=" + key + "=" + value));
    words.add("--out=repeat-" + run.id());
    return words;
  }

  /** One line for a POSIX shell. */
  public static String line(ProjectFolder folder, Project project, Run run) {
    return "chiefray "
        + arguments(folder, project, run).stream()
            .map(RepeatCommand::quoted)
            .collect(Collectors.joining(" "));
  }

  /** A word that a shell reads back as it is, with no control character left in it. */
  public static String quoted(String word) {
    if (word.matches("[\\w/][\\w./:=+,@-]*|--[\\w./:=+,@-]+")) {
      return word;
    }
    if (Names.printable(word).equals(word)) {
      return "'" + word.replace("'", "'\\''") + "'";
    }
    StringBuilder escaped = new StringBuilder("$'");
    for (byte one : word.getBytes(StandardCharsets.UTF_8)) {
      boolean plain = one >= ' ' && one <= '~' && "'\\!".indexOf(one) < 0;
      escaped.append(plain ? String.valueOf((char) one) : String.format("\\%03o", one & 0xFF));
    }
    return escaped + "'";
  }
}
