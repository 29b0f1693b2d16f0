package org.chiefray.workflow.batch;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;
import org.chiefray.files.AtomicFiles;
import org.chiefray.project.CaptureStore;
import org.chiefray.project.Names;
import org.chiefray.project.SavedCalibration;
import org.chiefray.workflow.Product;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ResultFolder;
import org.chiefray.workflow.RigSettings;
import org.chiefray.workflow.projects.Recipes;
import org.chiefray.workflow.report.Report;
import org.chiefray.workflow.rig.RigCalibration;
import org.chiefray.workflow.rig.RigResultFiles;

/**
 * One input's folder among a batch's results. A hidden stamp says whose it is and what it was made
 * from, so that inputs of one name stay apart across calls and across processes.
 *
 * @param owner a digest of the way from the results to the input
 */
record Slot(Path folder, String owner) {
  private static final String STAMP = ".batch-stamp";
  private static final int SUFFIX_LENGTH = 10;

  /** The folder of the input's own name if that is free or already its own; else a longer one. */
  static Slot claim(Path out, Path input) {
    String owner = digest(Names.relative(out, input));
    String name = Names.slug(Names.of(input), "input");
    Slot plain = new Slot(out.resolve(name), owner);
    Slot longer = new Slot(out.resolve(name + "-" + owner.substring(0, SUFFIX_LENGTH)), owner);
    if (Files.exists(longer.folder)) {
      return longer;
    }
    if (plain.stamp().startsWith(plain.heading())) {
      return plain;
    }
    // Making a folder is atomic, so of two processes only one gets the name.
    if (plain.folder.toFile().mkdir()) {
      plain.stamp("");
      return plain;
    }
    return longer;
  }

  /** Changes with the files' names, sizes and times, the settings, and the product's version. */
  static String fingerprint(Path scans, Optional<PanelSize> panel, Recipe recipe) {
    List<String> parts =
        new ArrayList<>(
            List.of(
                Product.version(),
                panel.toString(),
                Recipes.choices(recipe).toString(),
                recipe.pitchMm() + " " + recipe.dpi()));
    for (Parameter<String> named : List.of(RigSettings.PROFILE, RigSettings.SCREEN)) {
      File file = new File(RigSettings.of(recipe).get(named));
      parts.add(file.length() + "/" + file.lastModified());
    }
    for (Path file : CaptureStore.filesOf(scans)) {
      parts.add(
          file.getFileName() + "/" + file.toFile().length() + "/" + file.toFile().lastModified());
    }
    return digest(Names.real(scans).getFileName() + "\n" + String.join("\n", parts));
  }

  /** The result, if it was made from just this and all its files are still there. */
  Optional<SavedCalibration> upToDate(String fingerprint) {
    try {
      String stamp = stamp();
      String start = heading() + fingerprint + "\n";
      return stamp.startsWith(start)
              && contents().containsAll(stamp.substring(start.length()).lines().toList())
          ? Optional.of(SavedCalibration.read(folder))
          : Optional.empty();
    } catch (ChiefrayException damaged) {
      return Optional.empty();
    }
  }

  /** The stamp is wiped first, so that a kill never leaves new files under an old stamp. */
  SavedCalibration write(RigCalibration result, Optional<String> title, String fingerprint) {
    stamp("");
    RigResultFiles.write(
        result,
        RigResultFiles.json(result),
        new ResultFolder(folder),
        title.orElseGet(() -> Report.titleOf(result.calibration())));
    stamp(fingerprint + "\n" + String.join("\n", contents()));
    return SavedCalibration.read(folder);
  }

  private List<String> contents() {
    return CaptureStore.filesOf(folder).stream()
        .map(file -> Names.printable(Names.of(file)) + " " + file.toFile().length())
        .toList();
  }

  private String heading() {
    return "format 1\n" + owner + "\n";
  }

  private String stamp() {
    try {
      return Files.readString(folder.resolve(STAMP));
    } catch (IOException none) {
      return "";
    }
  }

  private void stamp(String body) {
    AtomicFiles.write(folder.resolve(STAMP), heading() + body);
  }

  private static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
        .toString()
        .replace("-", "");
  }
}
