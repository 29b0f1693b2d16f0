package org.chiefray.workflow.board;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Progress;
import org.chiefray.files.Grid;

/** Sorts poses into those that are used and those that are skipped. */
final class PoseChoice {
  private final List<PoseReading> kept = new ArrayList<>();
  private final List<SkippedPose> skipped;

  PoseChoice(List<SkippedPose> alreadySkipped) {
    skipped = new ArrayList<>(alreadySkipped);
  }

  List<PoseReading> kept() {
    return List.copyOf(kept);
  }

  List<SkippedPose> skipped() {
    return List.copyOf(skipped);
  }

  void read(PoseFrames pose, Grid corners, Progress progress) {
    try {
      PoseReading reading = PoseReading.of(pose, corners, progress);
      Optional<PoseReading> twin =
          kept.stream()
              .filter(other -> other.lit().corners().equals(reading.lit().corners()))
              .findFirst();
      kept.add(reading);
      twin.ifPresent(
          first ->
              drop(
                  reading,
                  "It is a copy of " + first.name() + ".",
                  "Photograph another tilt in its place."));
    } catch (ChiefrayException unusable) {
      skipped.add(new SkippedPose(pose.name(), unusable));
    }
  }

  void drop(PoseReading pose, String problem, String nextStep) {
    kept.remove(pose);
    skipped.add(new SkippedPose(pose.name(), new ChiefrayException(problem, nextStep)));
  }

  /** What shows only beside the other poses. */
  void dropMisfits(Grid corners) {
    if (kept.stream().noneMatch(pose -> pose.shows(corners))) {
      for (PoseReading pose : kept()) {
        drop(
            pose,
            "The board has "
                + pose.lit().sighting().size()
                + " inner corners in view, not "
                + corners
                + ".",
            "Give --board the number of points where four squares meet, across and down.");
      }
    }
    boolean mirrored =
        2 * kept.stream().filter(pose -> pose.lit().isMirrored()).count() > kept.size();
    for (PoseReading pose : kept()) {
      if (pose.lit().isMirrored() != mirrored) {
        drop(
            pose,
            "Its codes are mirrored against the other poses'.",
            "A pattern and its inverse have changed places: put them in order.");
      }
    }
  }

  List<String> warnings(Grid corners) {
    Set<String> warnings = new LinkedHashSet<>();
    skipped.forEach(pose -> warnings.add(pose.sentence()));
    for (PoseReading pose : kept) {
      warnings.addAll(pose.notes());
      if (!pose.shows(corners)) {
        warnings.add(
            "In "
                + pose.name()
                + ", a block of "
                + pose.lit().sighting().size()
                + " corners was found and used in place of the whole board.");
      }
    }
    return List.copyOf(warnings);
  }
}
