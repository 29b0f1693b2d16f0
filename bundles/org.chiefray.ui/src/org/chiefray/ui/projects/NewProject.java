package org.chiefray.ui.projects;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.project.Names;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.forms.Values;

/** Where a new project goes, and what it is called. */
public final class NewProject {
  /** The project's name. */
  public static final Field NAME =
      Field.text("name", "Project name", "One project holds one projector's captures and runs.")
          .checkedBy(
              text -> {
                if (text.isBlank()) {
                  throw new ChiefrayException("This is needed.", "Give the project a name.");
                }
              });

  /** The folder that the project's own folder is made in. */
  public static final Field LOCATION =
      Field.path(
          "location",
          "Keep it in",
          Field.Kind.FOLDER,
          "The project gets a folder of its own in this one.");

  private NewProject() {}

  /** Where the last project was made, or else a folder in the user's home. */
  public static Path location(Desk desk) {
    return Path.of(
        desk.memory()
            .text(LOCATION.key(), Path.of(System.getProperty("user.home"), "Chiefray").toString()));
  }

  /** The first texts of the two fields. */
  public static Map<String, String> suggestion(Desk desk, String name) {
    return new HashMap<>(Map.of(NAME.key(), name, LOCATION.key(), location(desk).toString()));
  }

  /** The folder that the two fields come to. The location is remembered. */
  public static Path folder(Desk desk, Values values, String name) {
    desk.memory().put(LOCATION.key(), values.path(LOCATION).toString());
    return freeFolder(values.path(LOCATION), name);
  }

  /** A folder for a name that does not exist yet. */
  public static Path freeFolder(Path location, String name) {
    String stem = Names.slug(name, "project");
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> location.resolve(n == 1 ? stem : stem + "-" + n))
        .filter(folder -> !Files.exists(folder, LinkOption.NOFOLLOW_LINKS))
        .findFirst()
        .orElseThrow();
  }
}
