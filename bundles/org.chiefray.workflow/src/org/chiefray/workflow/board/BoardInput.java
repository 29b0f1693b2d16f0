package org.chiefray.workflow.board;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Coding;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.Services;
import org.chiefray.workflow.capture.ScanInput;

/**
 * The poses at some paths.
 *
 * @param inputs the paths, as the user named them
 * @param notes what was assumed or left out on the way
 */
public record BoardInput(
    List<String> inputs, List<PoseFrames> poses, List<SkippedPose> skipped, List<String> notes) {
  /** The most poses of one calibration. */
  public static final int MAX_POSES = 200;

  /** Copies the lists. */
  public BoardInput {
    inputs = List.copyOf(inputs);
    poses = List.copyOf(poses);
    skipped = List.copyOf(skipped);
    notes = List.copyOf(notes);
  }

  /**
   * Lists the photographs, and reads none.
   *
   * @param paths each a pose's folder or multi-page TIFF, a folder of such folders, or a folder
   *     with one pose after another
   */
  public static BoardInput open(
      List<Path> paths, PanelSize panel, Recipe recipe, Services services) {
    List<ScanInput> opened = new ArrayList<>();
    List<SkippedPose> skipped = new ArrayList<>();
    for (Path path : PoseFolders.of(paths)) {
      try {
        opened.addAll(split(ScanInput.open(path, Optional.of(panel), recipe, services), services));
      } catch (ChiefrayException unusable) {
        skipped.add(new SkippedPose(path.toString(), unusable));
      }
    }
    PoseFolders.checkCount(opened.size());
    List<String> notes = new ArrayList<>();
    List<Assignment> told = StripeWidth.toldFrom(opened, services, notes::add);
    List<PoseFrames> poses = new ArrayList<>();
    for (ScanInput one : opened) {
      try {
        poses.add(
            new PoseFrames(
                one.place(),
                one.frames(),
                Coding.ofFrames(
                    one.frames(),
                    one.place(),
                    panel,
                    one.recipe().withAssignments(told),
                    services)));
      } catch (ChiefrayException miscounted) {
        skipped.add(new SkippedPose(one.place(), miscounted));
      }
    }
    return new BoardInput(paths.stream().map(Path::toString).toList(), poses, skipped, notes);
  }

  /** Two poses' worth may be another pattern set's single pose, so it takes three. */
  private static List<ScanInput> split(ScanInput all, Services services) {
    int each = Coding.of(all.panel(), all.recipe(), services).sequence().size();
    int count = all.frames().size() / each;
    if (count < 3 || all.frames().size() % each != 0) {
      return List.of(all);
    }
    return IntStream.range(0, count)
        .mapToObj(i -> all.frames().subList(i * each, (i + 1) * each))
        .map(
            frames ->
                new ScanInput(
                    all.panel(),
                    all.recipe(),
                    frames,
                    all.place() + " from " + frames.get(0).name()))
        .toList();
  }
}
