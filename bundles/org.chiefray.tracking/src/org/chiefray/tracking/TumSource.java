package org.chiefray.tracking;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Parameter;
import org.chiefray.api.PoseSource;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.geometry.Statistics;
import org.osgi.service.component.annotations.Component;

/** A trajectory file in the TUM format. */
@Component(service = PoseSource.class)
public final class TumSource implements PoseSource {
  private static final Parameter<String> FILE =
      Parameter.text("file", "", "The file, with rows of: timestamp tx ty tz qx qy qz qw");
  private static final Parameter<Double> GAP =
      Parameter.number(
          "gap",
          0,
          0,
          3600,
          "s",
          "A longer step between rows is lost tracking; 0 for five usual steps");
  private static final int USUAL_STEPS_IN_A_GAP = 5;

  @Override
  public String id() {
    return "tum";
  }

  @Override
  public String label() {
    return "A recorded trajectory in a TUM file";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(FILE, TrackerPose.UNIT, GAP);
  }

  @Override
  public Session open(Settings settings, Progress progress) {
    if (settings.get(FILE).isBlank() || settings.get(FILE).contains("\0")) {
      throw new ChiefrayException("The pose source tum has no file.", "Give --poses FILE.");
    }
    TumFile file =
        new TumFile(Path.of(settings.get(FILE)), TrackerPose.mmPerUnit(settings), progress);
    List<Double> times = file.timesSeconds;
    double[] steps =
        IntStream.range(1, times.size())
            .mapToDouble(i -> times.get(i) - times.get(i - 1))
            .toArray();
    return new Recording(
        times,
        file.poses,
        settings.get(GAP) > 0
            ? settings.get(GAP)
            : USUAL_STEPS_IN_A_GAP * Statistics.median(steps));
  }
}
