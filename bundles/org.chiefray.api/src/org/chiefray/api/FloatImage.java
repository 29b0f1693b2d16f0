package org.chiefray.api;

/** A number for each sample of a patch. */
public final class FloatImage {
  private final int width;
  private final int height;
  private final float[] values;

  /** Takes over the array, which runs row after row: do not change it afterwards. */
  public FloatImage(int width, int height, float[] values) {
    if (width < 1 || height < 1 || values.length != (long) width * height) {
      throw new IllegalArgumentException(
          values.length + " values do not make " + width + "x" + height);
    }
    this.width = width;
    this.height = height;
    this.values = values;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public float at(int x, int y) {
    return values[y * width + x];
  }

  /** The bilinear value between samples. Beyond the border, that of the border. */
  public double interpolated(double x, double y) {
    double insideX = x < 0 ? 0 : x > width - 1 ? width - 1 : x;
    double insideY = y < 0 ? 0 : y > height - 1 ? height - 1 : y;
    int left = (int) insideX;
    int top = (int) insideY;
    int right = Math.min(left + 1, width - 1);
    int bottom = Math.min(top + 1, height - 1);
    double upper = at(left, top) + (insideX - left) * (at(right, top) - at(left, top));
    double lower = at(left, bottom) + (insideX - left) * (at(right, bottom) - at(left, bottom));
    return upper + (insideY - top) * (lower - upper);
  }

  /** A copy of all values, row after row. */
  public float[] toArray() {
    return values.clone();
  }
}
