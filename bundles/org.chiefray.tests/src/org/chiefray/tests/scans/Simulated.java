package org.chiefray.tests.scans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Progress;
import org.chiefray.imaging.Frame;
import org.chiefray.tests.Live;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Coding;
import org.chiefray.workflow.Configured;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.rig.CalibrateScans;
import org.chiefray.workflow.rig.RigCalibration;

/** A simulated capture held in memory, small enough to calibrate in a second or two. */
record Simulated(PanelSize panel, Recipe recipe, List<GreyImage> images, Intrinsics truth) {
  /** A coarse scan of few holes, with a pupil wide enough to be read at that resolution. */
  private static final List<String> SMALL = List.of("dpi=100", "pitch=8", "gap=12", "pupil=9");

  static Simulated of(String patterns, PanelSize panel, String... settings) {
    Recipe recipe =
        Recipe.DEFAULT
            .withPitchMm(8)
            .with(ServiceKind.PATTERN_SOURCE, patterns)
            .with(ServiceKind.ACQUISITION_DEVICE, "simulator")
            .withAssignments(
                Stream.concat(SMALL.stream(), Stream.of(settings))
                    .map(setting -> Assignment.parse("simulator." + setting))
                    .toList());
    Configured<AcquisitionDevice> device =
        recipe.configure(AcquisitionDevice.class, Live.services());
    try (AcquisitionDevice.Session session =
        device.service().open(panel, device.settings(), Progress.NONE)) {
      List<GreyImage> images =
          Coding.of(panel, recipe, Live.services()).sequence().patterns().stream()
              .map(pattern -> session.acquire(pattern, Progress.NONE))
              .toList();
      return new Simulated(panel, recipe, images, session.truth().orElseThrow());
    }
  }

  static Simulated of(String patterns, String... settings) {
    return of(patterns, new PanelSize(800, 600), settings);
  }

  Simulated changed(Consumer<List<GreyImage>> change) {
    List<GreyImage> changed = new ArrayList<>(images);
    change.accept(changed);
    return new Simulated(panel, recipe, changed, truth);
  }

  Simulated swapping(int one, int other) {
    return changed(frames -> Collections.swap(frames, one, other));
  }

  Simulated declaredAs(int width, int height) {
    return new Simulated(new PanelSize(width, height), recipe, images, truth);
  }

  /** Every sample of every frame through a function. */
  Simulated toned(IntUnaryOperator curve) {
    return changed(
        frames ->
            frames.replaceAll(
                frame -> image(frame, frame.height(), (x, y) -> curve.applyAsInt(frame.at(x, y)))));
  }

  /** An image as wide as another, with 8 bits. */
  static GreyImage image(GreyImage like, int height, IntBinaryOperator sample) {
    short[] samples = new short[like.width() * height];
    for (int i = 0; i < samples.length; i++) {
      int level = sample.applyAsInt(i % like.width(), i / like.width());
      samples[i] = (short) (257 * Math.min(255, (level + 128) / 257));
    }
    return new GreyImage(like.width(), height, 8, samples, like.resolution());
  }

  static String name(int frame) {
    return String.format(Locale.ROOT, "%02d.png", frame);
  }

  RigCalibration calibrate() {
    List<Frame> frames =
        IntStream.range(0, images.size())
            .<Frame>mapToObj(i -> new Held(Simulated.name(i), images.get(i)))
            .toList();
    return new CalibrateScans(recipe, Live.services(), Progress.NONE).run(frames, "scans", panel);
  }

  /** Calibrates, and holds the result to the truth. */
  RigCalibration assertWithin(double focalPercent, double centrePx) {
    RigCalibration result = calibrate();
    Intrinsics found = result.calibration().intrinsics();
    assertThat(found.fx()).isCloseTo(truth.fx(), withinPercentage(focalPercent));
    assertThat(found.fy()).isCloseTo(truth.fy(), withinPercentage(focalPercent));
    assertThat(Math.hypot(found.cx() - truth.cx(), found.cy() - truth.cy())).isLessThan(centrePx);
    return result;
  }

  private record Held(String name, GreyImage read) implements Frame {}
}
