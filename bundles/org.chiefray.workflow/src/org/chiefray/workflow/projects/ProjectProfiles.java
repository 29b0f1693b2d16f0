package org.chiefray.workflow.projects;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.chiefray.api.Parameter;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.Json;
import org.chiefray.project.Names;
import org.chiefray.project.ProfileFile;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.RigSettings;

/**
 * A project keeps a copy of each rig profile and screen file that it names, so that it can be moved
 * and its runs repeated. The copy is named by its content.
 */
public final class ProjectProfiles {
  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              RigSettings.PROFILE,
              "rig-",
              recipe -> ProfileFile.json(RigSettings.profile(recipe).orElseThrow())),
          new Kind(
              RigSettings.SCREEN,
              "screen-",
              recipe -> RigSettings.screen(recipe).orElseThrow().json()));

  private record Kind(
      Parameter<String> setting, String prefix, Function<Recipe, ObjectNode> content) {
    boolean isOwn(Path folder, String file) {
      return file.matches(prefix + "[0-9a-f]{8}\\.json") && Files.exists(folder.resolve(file));
    }
  }

  private ProjectProfiles() {}

  /** The recipe with its files copied into a project's folder, and named from there. */
  public static Recipe keptIn(Path folder, Recipe recipe) {
    Recipe kept = recipe;
    for (Kind kind : KINDS) {
      String file = RigSettings.of(recipe).get(kind.setting());
      if (!file.isBlank() && !kind.isOwn(folder, file)) {
        String text = Json.text(kind.content().apply(recipe));
        String digest = UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
        String name = kind.prefix() + digest.substring(0, 8) + ".json";
        AtomicFiles.write(folder.resolve(name), text);
        kept = RigSettings.with(kept, kind.setting(), name);
      }
    }
    return kept;
  }

  /** The recipe with a project's own files named so that they can be opened from anywhere. */
  public static Recipe foundIn(Path folder, Recipe recipe) {
    Recipe found = recipe;
    for (Kind kind : KINDS) {
      String file = RigSettings.of(recipe).get(kind.setting());
      if (kind.isOwn(folder, file)) {
        found =
            RigSettings.with(found, kind.setting(), Names.real(folder).resolve(file).toString());
      }
    }
    return found;
  }
}
