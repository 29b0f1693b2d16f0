package org.chiefray.mapping;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.chiefray.api.Point3;

/** Triangles in an object's own frame. */
public final class Mesh {
  private final float[] coordinatesMm;
  private final int[] corners;

  /**
   * Takes over the arrays.
   *
   * @param coordinatesMm x, y and z of each vertex
   * @param corners three vertices for each triangle
   */
  public Mesh(float[] coordinatesMm, int[] corners) {
    this.coordinatesMm = coordinatesMm;
    this.corners = corners;
  }

  public int vertexCount() {
    return coordinatesMm.length / 3;
  }

  public int triangleCount() {
    return corners.length / 3;
  }

  public Point3 vertexMm(int vertex) {
    return new Point3(
        coordinatesMm[3 * vertex], coordinatesMm[3 * vertex + 1], coordinatesMm[3 * vertex + 2]);
  }

  /** The vertex at corner 0, 1 or 2 of a triangle. */
  public int corner(int triangle, int corner) {
    return corners[3 * triangle + corner];
  }

  /** The corner of the bounding box with the lowest coordinates. */
  public Point3 lowestMm() {
    return new Point3(range(0).getMin(), range(1).getMin(), range(2).getMin());
  }

  /** The sides of the bounding box. */
  public Point3 sizeMm() {
    return new Point3(range(0).getMax(), range(1).getMax(), range(2).getMax()).minus(lowestMm());
  }

  double areaMm2(int triangle) {
    Point3 first = vertexMm(corner(triangle, 0));
    return vertexMm(corner(triangle, 1))
            .minus(first)
            .cross(vertexMm(corner(triangle, 2)).minus(first))
            .length()
        / 2;
  }

  private DoubleSummaryStatistics range(int axis) {
    return IntStream.range(0, vertexCount())
        .mapToDouble(vertex -> coordinatesMm[3 * vertex + axis])
        .summaryStatistics();
  }
}
