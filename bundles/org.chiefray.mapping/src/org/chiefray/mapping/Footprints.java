package org.chiefray.mapping;

import java.util.stream.IntStream;

/** The window of pixels that each triangle may light, and which of its faces the lens sees. */
final class Footprints {
  static final byte OUTER_FACE = 1;
  static final byte INNER_FACE = 2;
  private static final byte UNSEEN = 0;

  private final Mesh mesh;
  private final PlacedVertices vertices;
  private final PixelRays rays;
  private final boolean anticlockwise;
  private final byte[] faces;
  private final short[] windows;

  Footprints(Mesh mesh, PlacedVertices vertices, PixelRays rays) {
    this.mesh = mesh;
    this.vertices = vertices;
    this.rays = rays;
    anticlockwise =
        IntStream.range(0, mesh.triangleCount())
                .mapToDouble(
                    t ->
                        mesh.vertexMm(mesh.corner(t, 0))
                            .cross(mesh.vertexMm(mesh.corner(t, 1)))
                            .dot(mesh.vertexMm(mesh.corner(t, 2))))
                .sum()
            >= 0;
    faces = new byte[mesh.triangleCount()];
    windows = new short[4 * faces.length];
  }

  /** Works out a range of triangles from the vertices as they are placed now. */
  void find(int from, int end) {
    PixelRays.Window window = new PixelRays.Window();
    for (int triangle = from; triangle < end; triangle++) {
      faces[triangle] =
          face(
              mesh.corner(triangle, 0), mesh.corner(triangle, 1), mesh.corner(triangle, 2), window);
      windows[4 * triangle] = (short) window.left;
      windows[4 * triangle + 1] = (short) window.right;
      windows[4 * triangle + 2] = (short) window.top;
      windows[4 * triangle + 3] = (short) window.bottom;
    }
  }

  private byte face(int a, int b, int c, PixelRays.Window window) {
    byte[] beyond = vertices.beyond;
    if ((beyond[a] & beyond[b] & beyond[c]) != 0) {
      return UNSEEN;
    }
    if (((beyond[a] | beyond[b] | beyond[c]) & PlacedVertices.BEHIND) != 0) {
      window.left = 0;
      window.right = rays.width - 1;
      window.top = 0;
      window.bottom = rays.height - 1;
      return OUTER_FACE;
    }
    float[] x = vertices.idealX;
    float[] y = vertices.idealY;
    if (!rays.cover(
        Math.min(x[a], Math.min(x[b], x[c])),
        Math.max(x[a], Math.max(x[b], x[c])),
        Math.min(y[a], Math.min(y[b], y[c])),
        Math.max(y[a], Math.max(y[b], y[c])),
        window)) {
      return UNSEEN;
    }
    return (x[b] - x[a]) * (y[c] - y[a]) < (x[c] - x[a]) * (y[b] - y[a]) == anticlockwise
        ? OUTER_FACE
        : INNER_FACE;
  }

  int firstRow() {
    int first = rays.height;
    for (int triangle = 0; triangle < faces.length; triangle++) {
      first = faces[triangle] == UNSEEN ? first : Math.min(first, windows[4 * triangle + 2]);
    }
    return first;
  }

  int endRow() {
    int end = 0;
    for (int triangle = 0; triangle < faces.length; triangle++) {
      end = faces[triangle] == UNSEEN ? end : Math.max(end, windows[4 * triangle + 3] + 1);
    }
    return end;
  }

  /**
   * Sets a window to a triangle's part of some rows. False if it has none, or shows another face.
   */
  boolean clip(int triangle, byte face, int firstRow, int lastRow, PixelRays.Window window) {
    window.left = windows[4 * triangle];
    window.right = windows[4 * triangle + 1];
    window.top = Math.max(firstRow, windows[4 * triangle + 2]);
    window.bottom = Math.min(lastRow, windows[4 * triangle + 3]);
    return faces[triangle] == face && window.top <= window.bottom;
  }
}
