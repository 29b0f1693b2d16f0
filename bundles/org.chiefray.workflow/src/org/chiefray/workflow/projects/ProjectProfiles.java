package org.chiefray.workflow.projects;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.Json;
import org.chiefray.project.Names;
import org.chiefray.project.ProfileFile;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.RigSettings;

/**
 * A project keeps a copy of each rig profile that it names, so that it can be moved and its runs
 * repeated. The copy is named by its content.
 */
public final class ProjectProfiles {
  private static final String OWN_NAME = "rig-[0-9a-f]{8}\\.json";

  private ProjectProfiles() {}

  /** The recipe with its profile copied into a project's folder, and named from there. */
  public static Recipe keptIn(Path folder, Recipe recipe) {
    String file = fileOf(recipe);
    if (file.isBlank() || isOwn(folder, file)) {
      return recipe;
    }
    String text = Json.text(ProfileFile.json(RigSettings.profile(recipe).orElseThrow()));
    String name =
        "rig-"
            + UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, 8)
            + ".json";
    AtomicFiles.write(folder.resolve(name), text);
    return RigSettings.with(recipe, RigSettings.PROFILE, name);
  }

  /** The recipe with a project's own profile named so that it can be opened from anywhere. */
  public static Recipe foundIn(Path folder, Recipe recipe) {
    String file = fileOf(recipe);
    return isOwn(folder, file)
        ? RigSettings.with(recipe, RigSettings.PROFILE, Names.real(folder).resolve(file).toString())
        : recipe;
  }

  private static String fileOf(Recipe recipe) {
    return RigSettings.of(recipe).get(RigSettings.PROFILE);
  }

  private static boolean isOwn(Path folder, String file) {
    return file.matches(OWN_NAME) && Files.exists(folder.resolve(file));
  }
}
