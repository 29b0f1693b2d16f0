package org.chiefray.workflow.evaluate;

import java.util.Arrays;
import java.util.List;
import org.chiefray.api.Point2;
import org.chiefray.geometry.PairedTest;

/**
 * Where one calibration's dots land.
 *
 * @param name what the calibration is called
 * @param offsetsMm dot minus corner, along the board's rows and columns
 */
public record Misses(String name, List<Point2> offsetsMm) {
  /** Copies the list. */
  public Misses {
    offsetsMm = List.copyOf(offsetsMm);
  }

  public double[] lengthsMm() {
    return offsetsMm.stream().mapToDouble(Point2::length).toArray();
  }

  public double meanMm() {
    return Arrays.stream(lengthsMm()).average().orElse(0);
  }

  public double stdMm() {
    return PairedTest.deviation(lengthsMm());
  }

  public double maxMm() {
    return Arrays.stream(lengthsMm()).max().orElse(0);
  }
}
