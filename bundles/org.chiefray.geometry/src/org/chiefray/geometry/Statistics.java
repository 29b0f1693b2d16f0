package org.chiefray.geometry;

import java.util.Arrays;
import java.util.List;
import org.chiefray.api.Point2;

/** Summaries that a few wild values do not move. */
public final class Statistics {
  private static final double SIGMA_PER_MEDIAN_DEVIATION = 1.4826;
  private static final int MOST_PIVOTS = 64;

  private Statistics() {}

  /** The value that a share of the others lie below; NaN if there are none. */
  public static double quantile(double[] values, double share) {
    return quantileInPlace(values.clone(), share);
  }

  private static double quantileInPlace(double[] parted, double share) {
    if (parted.length == 0) {
      return Double.NaN;
    }
    double place = share * (parted.length - 1);
    int below = (int) place;
    if (!part(parted, below)) {
      Arrays.sort(parted);
    }
    if (place == below) {
      return parted[below];
    }
    double above = parted[below + 1];
    for (int i = below + 2; i < parted.length; i++) {
      above = parted[i] < above ? parted[i] : above;
    }
    return (1 - (place - below)) * parted[below] + (place - below) * above;
  }

  /**
   * Puts one rank in its sorted place, by Hoare's selection. Gives up on NaN, and on unlucky
   * pivots.
   */
  private static boolean part(double[] values, int rank) {
    for (double value : values) {
      if (Double.isNaN(value)) {
        return false;
      }
    }
    int low = 0;
    int high = values.length - 1;
    for (int round = 0; low < high; round++) {
      if (round == MOST_PIVOTS) {
        return false;
      }
      double pivot = values[low + high >>> 1];
      int left = low;
      int right = high;
      while (left <= right) {
        while (values[left] < pivot) {
          left++;
        }
        while (values[right] > pivot) {
          right--;
        }
        if (left <= right) {
          double held = values[left];
          values[left++] = values[right];
          values[right--] = held;
        }
      }
      low = right < rank ? left : low;
      high = rank < left ? right : high;
    }
    return true;
  }

  public static double median(double[] values) {
    return quantile(values, 0.5);
  }

  /** The standard deviation of residuals about zero, told from their median size. */
  public static double robustSigma(double[] residuals) {
    double[] sizes = new double[residuals.length];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = Math.abs(residuals[i]);
    }
    return SIGMA_PER_MEDIAN_DEVIATION * quantileInPlace(sizes, 0.5);
  }

  /** The root mean square; zero if there are no values. */
  public static double rms(double[] values) {
    return Math.sqrt(Arrays.stream(values).map(value -> value * value).average().orElse(0));
  }

  /** Tukey's weight: one at zero, falling smoothly to nothing at the cut-off. */
  public static double biweight(double residual, double cutoff) {
    double ratio = residual / cutoff;
    return Math.abs(ratio) < 1 ? (1 - ratio * ratio) * (1 - ratio * ratio) : 0;
  }

  public static Point2 centroid(List<Point2> points) {
    return points.stream().reduce(new Point2(0, 0), Point2::plus).times(1.0 / points.size());
  }
}
