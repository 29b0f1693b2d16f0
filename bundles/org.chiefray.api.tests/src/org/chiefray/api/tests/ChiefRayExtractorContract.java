package org.chiefray.api.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.chiefray.api.Axis;
import org.chiefray.api.Beam;
import org.chiefray.api.Blob;
import org.chiefray.api.ChiefRayExtractor;
import org.chiefray.api.Crossing;
import org.chiefray.api.Decoding;
import org.chiefray.api.FloatImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Settings;
import org.junit.jupiter.api.Test;

/** What every chief-ray extractor must do, on round blobs whose centre is known. */
public abstract class ChiefRayExtractorContract extends PluginContract<ChiefRayExtractor> {
  protected static final PanelSize PANEL = new PanelSize(800, 600);

  private static final int SIDE = 60;
  private static final double PX_PER_SAMPLE = 0.8;
  private static final double RADIUS_PX = 15;
  private static final Point2 MIDDLE = new Point2(30.3, 29.4);

  /** A disc of the panel, seen square on but mirrored, as a perfect decoder would give it. */
  protected static Blob disc(Point2 centrePx, Point2 middlePatchPx) {
    UnaryOperator<Point2> toPanel =
        patchPx -> centrePx.plus(mirrored(patchPx.minus(middlePatchPx)).times(PX_PER_SAMPLE));
    float[][] layers = new float[4][SIDE * SIDE];
    List<Crossing> crossings = new ArrayList<>();
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        Point2 pixel = toPanel.apply(new Point2(x, y));
        double insidePx =
            Math.min(RADIUS_PX - pixel.distanceTo(centrePx), Math.min(pixel.x(), pixel.y()) + 0.5);
        boolean lit = insidePx > 0;
        layers[0][y * SIDE + x] = (float) (0.35 + 0.35 * Math.tanh(insidePx));
        layers[1][y * SIDE + x] = lit ? Math.round(pixel.x()) : Float.NaN;
        layers[2][y * SIDE + x] = lit ? Math.round(pixel.y()) : Float.NaN;
        layers[3][y * SIDE + x] = lit ? 1 : 0;
        if (lit) {
          crossings.add(new Crossing(new Point2(x, y), Axis.COLUMN, pixel.x(), 1, 0));
          crossings.add(new Crossing(new Point2(x, y), Axis.ROW, pixel.y(), 1, 1));
        }
      }
    }
    List<Point2> outline =
        IntStream.range(0, 48)
            .mapToObj(
                i ->
                    middlePatchPx.plus(
                        new Point2(Math.cos(i * Math.PI / 24), Math.sin(i * Math.PI / 24))
                            .times(RADIUS_PX / PX_PER_SAMPLE)))
            .map(point -> new Point2(Math.max(0, point.x()), point.y()))
            .toList();
    IntFunction<FloatImage> layer = i -> new FloatImage(SIDE, SIDE, layers[i]);
    return new Blob(
        layer.apply(0),
        outline,
        new Decoding(layer.apply(1), layer.apply(2), layer.apply(3), crossings));
  }

  private static Point2 mirrored(Point2 offset) {
    return new Point2(-offset.x(), offset.y());
  }

  protected Optional<Beam> extract(Blob blob) {
    return service().extract(blob, PANEL, Settings.DEFAULTS);
  }

  @Test
  public void findsTheCentreOnThePanelAndInThePatch() {
    Point2 centrePx = new Point2(412.3, 207.8);
    Beam beam = extract(disc(centrePx, MIDDLE)).orElseThrow();
    assertThat(beam.chief().projectorPx().distanceTo(centrePx)).isLessThan(0.5);
    assertThat(beam.chief().landing().distanceTo(MIDDLE)).isLessThan(0.5);
    assertThat(beam.inside().size()).isNotIn(1, 2, 3);
  }

  @Test
  public void givesNothingForABlobThatThePanelOrTheScanCuts() {
    assertThat(extract(disc(new Point2(8, 200), MIDDLE))).isEmpty();
    assertThat(extract(disc(new Point2(400, 200), new Point2(10, 30)))).isEmpty();
  }

  @Test
  public void givesNothingForABlobThatWasNotDecoded() {
    Blob blob = disc(new Point2(400, 200), MIDDLE);
    float[] unknown = new float[SIDE * SIDE];
    Arrays.fill(unknown, Float.NaN);
    FloatImage none = new FloatImage(SIDE, SIDE, unknown);
    Decoding nothing =
        new Decoding(none, none, new FloatImage(SIDE, SIDE, new float[SIDE * SIDE]), List.of());
    assertThat(extract(new Blob(blob.white(), blob.outlinePx(), nothing))).isEmpty();
  }

  @Test
  public void givesTheSameFromSeveralThreads() {
    List<Blob> blobs =
        IntStream.range(0, 8).mapToObj(i -> disc(new Point2(100 + 70.3 * i, 200), MIDDLE)).toList();
    assertThat(blobs.parallelStream().map(this::extract).toList())
        .isEqualTo(blobs.stream().map(this::extract).toList());
  }
}
