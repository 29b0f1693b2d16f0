package org.chiefray.tracking;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.PoseSource;
import org.chiefray.geometry.Poses;
import org.chiefray.geometry.Rotations;

/** Poses at known times. Between two it moves evenly; across a gap, tracking counts as lost. */
final class Recording implements PoseSource.Session {
  private final List<Double> timesSeconds;
  private final List<Optional<Pose>> poses;
  private final double gapSeconds;

  Recording(List<Double> timesSeconds, List<Optional<Pose>> poses, double gapSeconds) {
    this.timesSeconds = List.copyOf(timesSeconds);
    this.poses = List.copyOf(poses);
    this.gapSeconds = gapSeconds;
  }

  @Override
  public Optional<PoseSource.Sighting> at(double seconds) {
    long knownNanos = System.nanoTime();
    int found = Collections.binarySearch(timesSeconds, seconds);
    return (found >= 0 ? poses.get(found) : before(-found - 1, seconds))
        .map(pose -> new PoseSource.Sighting(pose, knownNanos));
  }

  private Optional<Pose> before(int next, double seconds) {
    if (next == 0 || next == poses.size()) {
      return Optional.empty();
    }
    double stepSeconds = timesSeconds.get(next) - timesSeconds.get(next - 1);
    if (stepSeconds > gapSeconds || poses.get(next - 1).isEmpty() || poses.get(next).isEmpty()) {
      return Optional.empty();
    }
    Pose from = poses.get(next - 1).orElseThrow();
    Pose to = poses.get(next).orElseThrow();
    double share = (seconds - timesSeconds.get(next - 1)) / stepSeconds;
    Point3 turn = Poses.rotationVector(Poses.chain(Poses.inverse(from), to));
    return Optional.of(
        Rotations.turned(
            from,
            turn.times(share),
            from.originMm().times(1 - share).plus(to.originMm().times(share))));
  }

  @Override
  public List<Double> timesSeconds() {
    return timesSeconds;
  }

  @Override
  public void close() {
    // It holds nothing but memory.
  }
}
