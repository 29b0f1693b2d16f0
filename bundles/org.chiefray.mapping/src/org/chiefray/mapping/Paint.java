package org.chiefray.mapping;

/** The colour of each place on a mesh. */
public interface Paint {
  /**
   * The colour, as 0xRRGGBB, at a place in a triangle.
   *
   * @param second the barycentric weight of its second corner
   * @param third that of its third
   * @param pixelMm the width of a projector pixel there
   */
  int colour(int triangle, double second, double third, double pixelMm);
}
