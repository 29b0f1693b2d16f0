package org.chiefray.tests.cameras;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.Distortion;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.Progress;
import org.chiefray.board.Board;
import org.chiefray.cli.Cli;
import org.chiefray.files.Grid;
import org.chiefray.imaging.Frame;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.tests.Live;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Coding;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.board.PoseFrames;

/** Small simulated photographs, and the command line to give them to. */
final class Studio {
  static final PanelSize PANEL = new PanelSize(256, 192);
  static final Board BOARD = new Board(new Grid(7, 5), 30);
  static final String BOARD_VIEW =
      "view=board camera-width=400 camera-height=300 target-columns=7 target-rows=5 target-square=30";
  static final Intrinsics TRUTH = new Intrinsics(640, 640, 128.78, 229.9, Distortion.NONE);
  static final int WHITE = 32;
  static final int BLACK = 33;

  private static final Map<Integer, List<GreyImage>> POSES = new HashMap<>();

  /** A photograph in memory. */
  record Held(String name, GreyImage read) implements Frame {}

  private Studio() {}

  /** With settings such as "view=board seed=2". */
  static AcquisitionDevice.Session open(PanelSize panel, String settings) {
    AcquisitionDevice simulator = Live.services().get(AcquisitionDevice.class, "simulator");
    List<Assignment> assignments =
        Stream.of(settings.split(" ")).map(one -> Assignment.parse("simulator." + one)).toList();
    return simulator.open(panel, Assignment.settingsFor(simulator, assignments), Progress.NONE);
  }

  static Coding coding(PanelSize panel) {
    return Coding.of(panel, Recipe.DEFAULT, Live.services());
  }

  static List<GreyImage> take(PanelSize panel, String settings, List<Pattern> patterns) {
    try (AcquisitionDevice.Session session = open(panel, settings)) {
      return patterns.stream().map(pattern -> session.acquire(pattern, Progress.NONE)).toList();
    }
  }

  /** The Gray codes on the board in one pose, as a list that may be changed. */
  static List<GreyImage> pose(int index) {
    return new ArrayList<>(
        POSES.computeIfAbsent(
            index,
            i ->
                take(PANEL, BOARD_VIEW + " board-pose=" + i, coding(PANEL).sequence().patterns())));
  }

  static PoseFrames frames(String name, List<GreyImage> photographs) {
    return new PoseFrames(
        name,
        IntStream.range(0, photographs.size())
            .<Frame>mapToObj(i -> new Held(i + ".png", photographs.get(i)))
            .toList(),
        coding(PANEL));
  }

  static void save(Path folder, String prefix, List<GreyImage> photographs) {
    for (int i = 0; i < photographs.size(); i++) {
      ImageFiles.write(folder.resolve(prefix + i + ".png"), photographs.get(i));
    }
  }

  /** A photograph of the same size, from the level at each place, which is clipped. */
  static GreyImage drawn(GreyImage like, IntBinaryOperator level) {
    short[] samples = new short[like.width() * like.height()];
    for (int i = 0; i < samples.length; i++) {
      samples[i] =
          (short)
              Math.min(GreyImage.FULL_SCALE, level.applyAsInt(i % like.width(), i / like.width()));
    }
    return new GreyImage(like.width(), like.height(), 16, samples, Optional.empty());
  }

  /** Runs a line in which ~ is the folder, and returns all that it printed. */
  static String run(int status, Path folder, String line) {
    StringWriter text = new StringWriter();
    String[] arguments =
        Stream.of((line + " --quiet").split(" "))
            .map(word -> word.replace("~", folder.toString()))
            .toArray(String[]::new);
    int actual =
        new Cli(Live.services(), new PrintWriter(text), new PrintWriter(text)).run(arguments);
    assertThat(actual).as(text.toString()).isEqualTo(status);
    return text.toString();
  }

  static JsonNode json(Path folder, String line) throws IOException {
    return new ObjectMapper().readTree(run(0, folder, line + " --json"));
  }
}
