package org.chiefray.tests.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.chiefray.api.GreyImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.PatternDisplay;
import org.chiefray.api.PoseSource;
import org.chiefray.api.Progress;
import org.chiefray.cli.Cli;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.mapping.Knot;
import org.chiefray.tests.Live;
import org.chiefray.tests.displays.XServer;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.mapping.Mapping;
import org.chiefray.workflow.mapping.Playback;
import org.chiefray.workflow.mapping.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command, from files to frames. */
public class MapCommandTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int map(String... arguments) {
    return new Cli(Live.services(), new PrintWriter(out), new PrintWriter(err))
        .run(Stream.concat(Stream.of("map"), Stream.of(arguments)).toArray(String[]::new));
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private int mapSquare(String poses, String... more) throws IOException {
    return map(
        Stream.concat(
                Stream.of(
                    file(
                        "c.json",
                        "{\"format\": 1, \"width\": 64, \"height\": 48, \"fx\": 100, \"fy\": 200, \"cx\": 30.5, \"cy\": 60.5, \"distortion\": [0, 0, 0, 0, 0]}"),
                    "--pose",
                    file(
                        "p.json",
                        "{\"format\": 1, \"rotation\": [[0, -1, 0], [1, 0, 0], [0, 0, 1]], \"translation_mm\": [0, -200, 1000]}"),
                    "--mesh",
                    file("m.obj", "v 0 0 0\nv 5 0 0\nv 5 3 0\nv 0 3 0\nf 1 2 3 4"),
                    "--mesh-unit",
                    "cm",
                    "--poses",
                    file("t.tum", poses),
                    "--out",
                    folder.resolve("frames").toString()),
                Stream.of(more))
            .toArray(String[]::new));
  }

  /** The left, right, top and bottom lit pixels. */
  private List<Integer> litBox(int frame) {
    GreyImage image = ImageFiles.read(folder.resolve("frames/map-00000" + frame + ".png"));
    int[] lit = IntStream.range(0, 64 * 48).filter(i -> image.at(i % 64, i / 64) > 0).toArray();
    return lit.length == 0
        ? List.of()
        : List.of(lit[0] % 64, lit[lit.length - 1] % 64, lit[0] / 64, lit[lit.length - 1] / 64);
  }

  @Test
  public void lightsThePixelsThatThePosesGiveAndBlanksALostOne() throws IOException {
    assertThat(
            mapSquare(
                "0 0 0 0 0 0 0 1\n1 0 0 0 0 0 0 0\n2 0 0.1 0 0 0 0.70710678 0.70710678\n",
                "--json"))
        .as(err.toString())
        .isZero();
    assertThat(litBox(0)).containsExactly(28, 30, 21, 30);
    assertThat(litBox(1)).isEmpty();
    assertThat(litBox(2)).containsExactly(16, 20, 15, 20);
    assertThat(out.toString())
        .contains("\"frames\": 3", "\"blank_frames\": 1", "\"delay_ms\"", "\"warnings\": []");
    assertThat(folder.resolve("frames/frames.csv"))
        .content()
        .contains("map-000001.png,1.000000,false");
  }

  @Test
  public void leavesNoFrameOfAnEarlierRunAndWarnsOfAnObjectOutsideTheBeam() throws IOException {
    assertThat(mapSquare("0 0 0 0 0 0 0 1\n1 0 0 0 0 0 0 1\n", "--fps", "4")).isZero();
    assertThat(folder.resolve("frames").toFile().list()).hasSize(6);
    assertThat(mapSquare("0 500 0 0 0 0 0 1\n")).isZero();
    assertThat(folder.resolve("frames").toFile().list())
        .containsOnly("map-000000.png", "frames.csv");
    assertThat(out.toString()).containsOnlyOnce("Every frame was black");
  }

  @Test
  public void refusesBeforeItWrites() throws IOException {
    assertThat(mapSquare("0 0 0")).isOne();
    assertThat(mapSquare("0 0 0 0 0 0 0 1\n1e9 0 0 0 0 0 0 1\n", "--fps", "30")).isOne();
    assertThat(mapSquare("", "--source", "osc")).isEqualTo(2);
    assertThat(map()).isEqualTo(2);
    assertThat(err.toString())
        .contains("t.tum, line 1", "limit of 100000", "--poses is for", "--demo");
    assertThat(folder.resolve("frames")).doesNotExist();
  }

  @Test
  public void showsInARealWindowTheColoursThatItWrites() throws IOException {
    String still = file("still.tum", "0 0 0 0 0 0 0 1");
    assertThat(
            map("--demo", "--projector", "160x120", "--poses", still, "--out", folder.toString()))
        .isZero();
    int[] written =
        ImageIO.read(folder.resolve("map-000000.png").toFile())
            .getRGB(0, 0, 160, 120, null, 0, 160);
    Arrays.setAll(written, i -> written[i] & 0xFFFFFF);
    assertThat(Arrays.stream(written).distinct().count()).isGreaterThan(500);

    try (XServer server = new XServer(folder, 160, 120, 96)) {
      Recipe recipe =
          Recipe.DEFAULT
              .with(ServiceKind.PATTERN_DISPLAY, "window")
              .with(ServiceKind.POSE_SOURCE, "tum")
              .withAssignments(
                  List.of(
                      new Assignment("window", "x-display", server.display()),
                      new Assignment("tum", "file", still)));
      long deadlineNanos = System.nanoTime() + Duration.ofMinutes(2).toNanos();
      AtomicBoolean seen = new AtomicBoolean();
      Progress untilSeen =
          new Progress() {
            @Override
            public void report(String task, int done, int total) {}

            @Override
            public boolean isCancelled() {
              seen.compareAndSet(false, Arrays.equals(screen(server, written.length), written));
              return seen.get() || System.nanoTime() - deadlineNanos > 0;
            }
          };
      try (Mapping mapping =
          new Mapping(
              Stage.demo(new PanelSize(160, 120)),
              Knot.model(),
              recipe.configure(PoseSource.class, Live.services()),
              untilSeen)) {
        mapping.project(
            recipe.configure(PatternDisplay.class, Live.services()),
            new Playback(Optional.empty(), Optional.empty(), false),
            untilSeen);
      }
      assertThat(seen).isTrue();
    }
  }

  private static int[] screen(XServer server, int count) {
    try {
      byte[] file = Files.readAllBytes(server.screenFile());
      IntBuffer pixels =
          ByteBuffer.wrap(file, file.length - 4 * count, 4 * count)
              .order(ByteOrder.LITTLE_ENDIAN)
              .asIntBuffer();
      return IntStream.range(0, count).map(i -> pixels.get(i) & 0xFFFFFF).toArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
