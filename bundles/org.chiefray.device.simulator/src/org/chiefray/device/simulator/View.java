package org.chiefray.device.simulator;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.chiefray.api.Point2;
import org.chiefray.api.Resolution;

/** How a scanner or camera samples a plane. */
interface View {
  /** The standard deviation of a sample's own response; wide enough that edges do not alias. */
  double RESPONSE_SAMPLES = 0.5;

  /** A spread changes so slowly that one value serves this many samples of a row. */
  int RUN_SAMPLES = 32;

  int width();

  int height();

  Optional<Resolution> resolution();

  Point2 planeMmOf(Point2 sample);

  Point2 sampleOf(Point2 planeMm);

  /**
   * The standard deviations, along x and y, of a function of the plane over one sample's response.
   */
  default Point2 spread(Point2 sample, UnaryOperator<Point2> ofPlaneMm) {
    Point2 middle = ofPlaneMm.apply(planeMmOf(sample));
    Point2 across =
        ofPlaneMm.apply(planeMmOf(sample.plus(new Point2(RESPONSE_SAMPLES, 0)))).minus(middle);
    Point2 down =
        ofPlaneMm.apply(planeMmOf(sample.plus(new Point2(0, RESPONSE_SAMPLES)))).minus(middle);
    return new Point2(
        new Point2(across.x(), down.x()).length(), new Point2(across.y(), down.y()).length());
  }

  /** The share of the plane's light that reaches a sample. */
  default double gain(Point2 sample) {
    return 1;
  }
}
