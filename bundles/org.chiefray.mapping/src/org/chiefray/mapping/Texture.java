package org.chiefray.mapping;

import java.util.Arrays;
import java.util.stream.Stream;

/** An image with its reductions, so that fine detail does not shimmer as the object moves. */
final class Texture {
  private final Level[] levels;

  private record Level(int width, int height, int[] texels) {
    Level halved() {
      int narrow = Math.max(1, width / 2);
      int low = Math.max(1, height / 2);
      int[] fewer = new int[narrow * low];
      Arrays.setAll(fewer, i -> at((i % narrow + 0.5) / narrow, (i / narrow + 0.5) / low));
      return new Level(narrow, low, fewer);
    }

    /** Bilinear, with both coordinates from 0 to 1 and from the top left. */
    int at(double across, double down) {
      int x = Math.max(0, (int) ((across * width - 0.5) * Colours.WHOLE + 0.5));
      int y = Math.max(0, (int) ((down * height - 0.5) * Colours.WHOLE + 0.5));
      int left = x / Colours.WHOLE;
      int top = y / Colours.WHOLE;
      int right = left + 1 < width ? 1 : 0;
      int upper = top * width + left;
      int lower = top + 1 < height ? upper + width : upper;
      return Colours.mix(
          Colours.mix(texels[upper], texels[upper + right], x % Colours.WHOLE),
          Colours.mix(texels[lower], texels[lower + right], x % Colours.WHOLE),
          y % Colours.WHOLE);
    }
  }

  /** Takes over the array, which runs row after row from the top. */
  Texture(int width, int height, int[] texels) {
    int count = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(width, height));
    levels =
        Stream.iterate(new Level(width, height, texels), Level::halved)
            .limit(count)
            .toArray(Level[]::new);
  }

  static Texture plain(int colour) {
    return new Texture(1, 1, new int[] {colour});
  }

  int texelCount() {
    return levels[0].texels.length;
  }

  /** The colour at u to the right and v up. Outside 0 to 1 the image repeats. */
  int colour(double u, double v, double texelsPerPixel) {
    int level = Math.max(0, Math.min(levels.length - 1, Math.getExponent(texelsPerPixel)));
    return levels[level].at(repeated(u), 1 - repeated(v));
  }

  private static double repeated(double coordinate) {
    // Rounding must not carry a place on the image's edge over to the far side.
    if (coordinate > -1e-6 && coordinate < 1 + 1e-6) {
      return coordinate;
    }
    return coordinate - Math.floor(coordinate);
  }
}
