package org.chiefray.device.simulator;

import java.util.List;
import java.util.Optional;
import org.chiefray.api.Parameter;
import org.chiefray.api.Point2;
import org.chiefray.api.Resolution;
import org.chiefray.api.Settings;

/** A flat-bed scanner whose window just holds the lit area. The carriage travels down the frame. */
final class Scanner implements View {
  static final Parameter<Double> ROLL =
      Parameter.number(
          "scanner-roll",
          0,
          -360,
          360,
          "degrees",
          "How far the scanner is turned in its own plane");
  static final Parameter<Boolean> MIRRORED =
      Parameter.flag("mirrored", true, "Swap left and right, as seen from behind the glass");
  static final Parameter<Double> STRETCH =
      Parameter.number(
          "stretch",
          0,
          -0.05,
          0.05,
          "",
          "The share by which frames are too long in the travel direction");
  static final Parameter<Integer> DPI =
      Parameter.integer("dpi", 200, 25, 1200, "dpi", "The scanner's resolution");
  static final Parameter<Double> WINDOW =
      Parameter.number(
          "window",
          0,
          0,
          420,
          "mm",
          "Scan only a square of this side around the aim; 0 fits the blobs");
  static final List<Parameter<?>> PARAMETERS = List.of(ROLL, MIRRORED, STRETCH, DPI, WINDOW);

  private static final double MARGIN_MM = 4;

  private final int dpi;
  private final double cos;
  private final double sin;
  private final double acrossPerMm;
  private final double downPerMm;
  private final Point2 cornerSamples;
  private final int width;
  private final int height;

  /** Fits the window around some points of the plane. */
  Scanner(List<Point2> litMm, Settings settings) {
    dpi = settings.get(DPI);
    cos = Math.cos(Math.toRadians(settings.get(ROLL)));
    sin = Math.sin(Math.toRadians(settings.get(ROLL)));
    double perMm = dpi / 25.4;
    acrossPerMm = settings.get(MIRRORED) ? -perMm : perMm;
    downPerMm = perMm * (1 + settings.get(STRETCH));
    Box window =
        settings.get(WINDOW) > 0
            ? new Box(0, 0, 0, 0).grown(settings.get(WINDOW) / 2 * perMm)
            : Box.around(litMm.stream().map(this::fromAim).toList()).grown(MARGIN_MM * perMm);
    cornerSamples = new Point2(Math.floor(window.left()), Math.floor(window.top()));
    width = (int) Math.ceil(window.width());
    height = (int) Math.ceil(window.height());
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public Optional<Resolution> resolution() {
    return Optional.of(new Resolution(dpi, dpi));
  }

  @Override
  public Point2 planeMmOf(Point2 sample) {
    double acrossMm = (sample.x() + cornerSamples.x()) / acrossPerMm;
    double downMm = (sample.y() + cornerSamples.y()) / downPerMm;
    return new Point2(cos * acrossMm - sin * downMm, sin * acrossMm + cos * downMm);
  }

  @Override
  public Point2 sampleOf(Point2 planeMm) {
    return fromAim(planeMm).minus(cornerSamples);
  }

  private Point2 fromAim(Point2 planeMm) {
    return new Point2(
        (cos * planeMm.x() + sin * planeMm.y()) * acrossPerMm,
        (cos * planeMm.y() - sin * planeMm.x()) * downPerMm);
  }
}
