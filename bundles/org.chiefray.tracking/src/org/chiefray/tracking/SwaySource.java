package org.chiefray.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.Parameter;
import org.chiefray.api.Point3;
import org.chiefray.api.Pose;
import org.chiefray.api.PoseSource;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.geometry.Rotations;
import org.osgi.service.component.annotations.Component;

/** A generated motion, so that mapping runs with no tracker. */
@Component(service = PoseSource.class)
public final class SwaySource implements PoseSource {
  private static final Parameter<Double> PERIOD =
      Parameter.number("period", 4, 0.1, 3600, "s", "The time until it repeats");
  private static final Parameter<Double> REACH =
      Parameter.number("reach", 150, 0, 10_000, "mm", "How far it moves to each side");
  private static final int POSES_PER_SECOND = 60;

  @Override
  public String id() {
    return "sway";
  }

  @Override
  public String label() {
    return "A generated figure of eight about the world's origin";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(PERIOD, REACH);
  }

  @Override
  public Session open(Settings settings, Progress progress) {
    int steps = (int) Math.round(settings.get(PERIOD) * POSES_PER_SECOND);
    List<Double> timesSeconds = new ArrayList<>();
    List<Optional<Pose>> poses = new ArrayList<>();
    for (int step = 0; step <= steps; step++) {
      double phaseRad = 2 * Math.PI * step / steps;
      Point3 rotation =
          new Point3(
              0.3 * Math.cos(phaseRad), 0.6 * Math.sin(phaseRad), 0.2 * Math.sin(2 * phaseRad));
      Point3 place =
          new Point3(Math.sin(phaseRad), 0.3 * Math.sin(2 * phaseRad), Math.cos(phaseRad));
      timesSeconds.add((double) step / POSES_PER_SECOND);
      poses.add(Optional.of(Rotations.pose(rotation, place.times(settings.get(REACH)))));
    }
    return new Recording(timesSeconds, poses, Double.POSITIVE_INFINITY);
  }
}
