package org.chiefray.mapping;

import org.chiefray.api.Point3;

/** A colour at each vertex, blended across the triangles. */
final class VertexPaint implements Paint {
  private static final double DARKEST = 0.15;

  private final Mesh mesh;
  private final int[] colours;

  VertexPaint(Mesh mesh, int[] colours) {
    this.mesh = mesh;
    this.colours = colours;
  }

  /** Red, green and blue rise along x, y and z. No place is black, so the outline shows. */
  static VertexPaint ramp(Mesh mesh) {
    Point3 lowestMm = mesh.lowestMm();
    Point3 sizeMm = mesh.sizeMm();
    int[] colours = new int[mesh.vertexCount()];
    for (int vertex = 0; vertex < colours.length; vertex++) {
      Point3 offsetMm = mesh.vertexMm(vertex).minus(lowestMm);
      colours[vertex] =
          Colours.of(
              rise(offsetMm.x(), sizeMm.x()),
              rise(offsetMm.y(), sizeMm.y()),
              rise(offsetMm.z(), sizeMm.z()));
    }
    return new VertexPaint(mesh, colours);
  }

  private static double rise(double offsetMm, double sizeMm) {
    return DARKEST + (1 - DARKEST) * (sizeMm > 0 ? offsetMm / sizeMm : 0.5);
  }

  @Override
  public int colour(int triangle, double second, double third, double pixelMm) {
    int secondShare = (int) (Colours.WHOLE * second + 0.5);
    int thirdShare = Math.min(Colours.WHOLE - secondShare, (int) (Colours.WHOLE * third + 0.5));
    return Colours.mix(
        colours[mesh.corner(triangle, 0)],
        colours[mesh.corner(triangle, 1)],
        secondShare,
        colours[mesh.corner(triangle, 2)],
        thirdShare);
  }
}
