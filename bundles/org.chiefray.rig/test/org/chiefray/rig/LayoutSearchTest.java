package org.chiefray.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.chiefray.api.Distortion;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.geometry.Statistics;
import org.junit.jupiter.api.Test;

class LayoutSearchTest {
  private static final PanelSize PANEL = new PanelSize(1280, 800);

  private static Candidate best(Settings settings) {
    return new LayoutSearch(new DesignRequest(PANEL, settings)).best(Progress.NONE);
  }

  /** Traces each blob's rim, which the search itself only estimates. */
  @Property(tries = 8, seed = "6")
  void blobsAreApartAndOnTheGlass(
      @ForAll @DoubleRange(min = 0.9, max = 3.5) double throwRatio,
      @ForAll @DoubleRange(min = -130, max = 130) double offset) {
    Candidate best =
        best(
            Settings.DEFAULTS
                .with(DesignRequest.THROW_RATIO, throwRatio)
                .with(DesignRequest.OFFSET, offset)
                .with(DesignRequest.FOCUS, 4000.0));
    List<List<Point2>> rims =
        best.blobs().stream()
            .map(
                blob ->
                    IntStream.range(0, 16)
                        .mapToDouble(i -> i * Math.PI / 8)
                        .mapToObj(
                            turn ->
                                best.optics()
                                    .ray(blob.holeMm(), new Point2(Math.cos(turn), Math.sin(turn)))
                                    .landing())
                        .toList())
            .toList();
    List<Point2> middles = rims.stream().map(Statistics::centroid).toList();
    assertThat(rims).hasSizeBetween(50, 600);
    for (int i = 0; i < rims.size(); i++) {
      assertThat(rims.get(i)).allMatch(point -> best.layout().glass().marginMm(point) > 0);
      for (int j = 0; j < i; j++) {
        Point2 between = middles.get(j).minus(middles.get(i));
        if (between.length() < 40) {
          assertThat(isSeparated(rims.get(i), rims.get(j))).as("blobs %d and %d", i, j).isTrue();
        }
      }
    }
    assertThat(best.layout().maskCornersMm()).allMatch(corner -> corner.z() >= 60);
  }

  /** Whether a band of half a millimetre fits between two convex outlines. */
  private static boolean isSeparated(List<Point2> one, List<Point2> other) {
    return IntStream.range(0, 72)
        .mapToDouble(i -> i * Math.PI / 36)
        .anyMatch(
            turn -> {
              ToDoubleFunction<Point2> along =
                  point -> point.x() * Math.cos(turn) + point.y() * Math.sin(turn);
              return other.stream().mapToDouble(along).min().orElseThrow()
                      - one.stream().mapToDouble(along).max().orElseThrow()
                  > 0.5;
            });
  }

  @Test
  void theUsersLimitsHold() {
    RigLayout layout =
        best(Settings.DEFAULTS
                .with(DesignRequest.THROW_RATIO, 2.5)
                .with(DesignRequest.PUPIL, 6.0)
                .with(DesignRequest.PITCH, 4.5)
                .with(DesignRequest.NEAREST, 180.0)
                .with(DesignRequest.FARTHEST, 400.0))
            .layout();
    assertThat(layout.sheet().pitchMm()).isEqualTo(4.5);
    assertThat(layout.glass().distanceMm()).isLessThanOrEqualTo(400);
    assertThat(layout.maskCornersMm()).allMatch(corner -> corner.z() >= 180);
  }

  @Test
  void aVeryWideLensIsUsedInPart() {
    assertThat(best(Settings.DEFAULTS.with(DesignRequest.THROW_RATIO, 0.5)).coverage())
        .isLessThan(1);
  }

  @Test
  void aRefusalNamesWhatIsLacking() {
    assertThatThrownBy(() -> best(Settings.DEFAULTS.with(DesignRequest.NEAREST, 900.0)))
        .hasMessageContainingAll("No rig", "--nearest");
    assertThatThrownBy(
            () ->
                best(
                    Settings.DEFAULTS
                        .with(DesignRequest.PUPIL, 30.0)
                        .with(DesignRequest.PITCH, 3.0)))
        .hasMessageContainingAll("run together", "--pitch");
    assertThatThrownBy(() -> best(Settings.DEFAULTS.with(DesignRequest.PUPIL, 0.5)))
        .hasMessageContaining("too small");
  }

  @Test
  void aDataSheetGivesPupilAndPrincipalPoint() {
    DesignRequest request =
        new DesignRequest(
            PANEL,
            Settings.DEFAULTS
                .with(DesignRequest.F_NUMBER, 2.0)
                .with(DesignRequest.FOCAL_LENGTH, 21.0));
    assertThat(request.pupilMm()).isEqualTo(10.5);
    assertThat(request.guessesPupil()).isFalse();
    assertThat(request.intrinsics())
        .isEqualTo(new Intrinsics(1920, 1920, 639.5, 799.5, Distortion.NONE));
  }
}
