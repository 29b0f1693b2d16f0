package org.chiefray.mapping;

/** Arithmetic on colours that are packed as 0xRRGGBB. */
final class Colours {
  static final int WHOLE = 256;
  static final int WHITE = 0xFFFFFF;

  private Colours() {}

  /** Each channel runs from 0 to 1, and is clamped. */
  static int of(double red, double green, double blue) {
    return level(red) << 16 | level(green) << 8 | level(blue);
  }

  /** A share of the way, from 0 to {@link #WHOLE}, from one colour to another. */
  static int mix(int from, int to, int share) {
    return mix(from, to, share, 0, 0);
  }

  /** The first colour gets what the other two shares leave. */
  static int mix(int first, int second, int secondShare, int third, int thirdShare) {
    int firstShare = WHOLE - secondShare - thirdShare;
    // Red and blue are far enough apart to be multiplied at once.
    int redBlue =
        (first & 0xFF00FF) * firstShare
            + (second & 0xFF00FF) * secondShare
            + (third & 0xFF00FF) * thirdShare
            + 0x800080;
    int green =
        (first & 0xFF00) * firstShare
            + (second & 0xFF00) * secondShare
            + (third & 0xFF00) * thirdShare
            + 0x8000;
    return (redBlue >>> 8 & 0xFF00FF) | (green >>> 8 & 0xFF00);
  }

  private static int level(double share) {
    return (int) Math.round(255 * Math.max(0, Math.min(1, share)));
  }
}
