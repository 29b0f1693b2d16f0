package org.chiefray.device.simulator;

import java.util.Optional;
import org.chiefray.api.Point2;
import org.chiefray.api.Resolution;

/** How a scanner or camera samples a plane. */
interface View {
  /** The standard deviation of a sample's own response; wide enough that edges do not alias. */
  double RESPONSE_SAMPLES = 0.5;

  int width();

  int height();

  Optional<Resolution> resolution();

  Point2 planeMmOf(Point2 sample);

  Point2 sampleOf(Point2 planeMm);

  /** The share of the plane's light that reaches a sample. */
  default double gain(Point2 sample) {
    return 1;
  }
}
