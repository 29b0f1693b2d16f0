package org.chiefray.tests.cameras;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.chiefray.api.Progress;
import org.chiefray.tests.Live;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ResultFolder;
import org.chiefray.workflow.experiments.Condition;
import org.chiefray.workflow.experiments.ExperimentFiles;
import org.chiefray.workflow.experiments.Experiments;
import org.chiefray.workflow.experiments.Figures;
import org.chiefray.workflow.experiments.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentsTest {
  @Test
  void everyExperimentRunsOnASmallProjector(@TempDir Path folder) throws IOException {
    Figures truth = new Figures(640, 644, 130, 220, 0.5);
    Condition small =
        new Condition(
            "small",
            Studio.PANEL,
            1000,
            9,
            21,
            truth,
            Optional.empty(),
            Optional.of(truth),
            OptionalDouble.empty());
    List<Assignment> coarse =
        Stream.of("pitch=10", "dpi=70", "camera-width=480", "camera-height=360")
            .map(one -> Assignment.parse("simulator." + one))
            .toList();
    Experiments experiments =
        new Experiments(List.of(small), 4, Recipe.DEFAULT.withPitchMm(10).withAssignments(coarse));
    Outcome outcome = experiments.run(Live.services(), Progress.NONE).get(0);

    assertThat(outcome.precise().focalErrorPercent(truth)).isLessThan(0.2);
    assertThat(outcome.board().focalErrorPercent(truth)).isLessThan(0.2);
    assertThat(outcome.rig().focalErrorPercent(truth)).isLessThan(2);
    assertThat(outcome.ellipse().orElseThrow()).isNotEqualTo(outcome.rig());
    assertThat(outcome.masked().contrast()).isGreaterThan(0.6);
    assertThat(outcome.bare().contrast()).isLessThan(0.15);
    List<Double> keptMm = outcome.exclusions().keptMm();
    assertThat(keptMm.get(keptMm.size() - 1)).isLessThan(keptMm.get(0));
    assertThat(outcome.dots().misses().get(1).meanMm()).isLessThan(0.3);

    ExperimentFiles.write(experiments, List.of(outcome), new ResultFolder(folder));
    assertThat(Files.readString(folder.resolve("experiments.md")))
        .contains("| small | paper: rig | 640.00 | 644.00 |", "Table 2")
        .doesNotContain("\n |");
    assertThat(folder.resolve("small-without-masks.png")).exists();
  }

  @Test
  void anUnknownConditionIsWrongUsage(@TempDir Path folder) {
    assertThat(Studio.run(2, folder, "experiments --only dlp3-near")).contains("lcd-far");
  }
}
