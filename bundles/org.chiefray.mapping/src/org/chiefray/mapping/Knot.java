package org.chiefray.mapping;

import java.util.List;
import org.chiefray.api.Point3;

/** A generated object that hides parts of itself: a chequered tube, tied in a trefoil knot. */
public final class Knot {
  private static final int RINGS = 700;
  private static final int AROUND = 50;
  private static final int TEXTURE_WIDTH = 2048;
  private static final int TEXTURE_HEIGHT = 256;
  private static final int SQUARE_TEXELS = 32;
  private static final double LOOP_MM = 105;
  private static final double TUBE_MM = 60;

  private Knot() {}

  /** 70,000 triangles, about 700 mm across, around the origin. */
  public static Model model() {
    float[] coordinatesMm = new float[3 * RINGS * AROUND];
    int[] corners = new int[6 * RINGS * AROUND];
    float[] uv = new float[2 * corners.length];
    int[][] steps = {{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}};
    for (int vertex = 0; vertex < RINGS * AROUND; vertex++) {
      Point3 placeMm =
          surfaceMm(
              2 * Math.PI * (vertex / AROUND) / RINGS, 2 * Math.PI * (vertex % AROUND) / AROUND);
      coordinatesMm[3 * vertex] = (float) placeMm.x();
      coordinatesMm[3 * vertex + 1] = (float) placeMm.y();
      coordinatesMm[3 * vertex + 2] = (float) placeMm.z();
      for (int i = 0, corner = 6 * vertex; i < steps.length; i++, corner++) {
        int ring = vertex / AROUND + steps[i][0];
        int side = vertex % AROUND + steps[i][1];
        corners[corner] = ring % RINGS * AROUND + side % AROUND;
        uv[2 * corner] = (float) ring / RINGS;
        uv[2 * corner + 1] = (float) side / AROUND;
      }
    }
    Mesh mesh = new Mesh(coordinatesMm, corners);
    Texture texture = chequeredRamp();
    return new Model(mesh, new TexturePaint(mesh, uv, triangle -> texture), List.of());
  }

  private static Point3 surfaceMm(double alongRad, double aroundRad) {
    Point3 ahead = centreMm(alongRad + 1e-4).minus(centreMm(alongRad - 1e-4));
    Point3 sideways = ahead.cross(new Point3(0, 0, 1));
    Point3 upward = sideways.cross(ahead);
    return centreMm(alongRad)
        .plus(sideways.times(TUBE_MM * Math.cos(aroundRad) / sideways.length()))
        .plus(upward.times(TUBE_MM * Math.sin(aroundRad) / upward.length()));
  }

  private static Point3 centreMm(double angleRad) {
    return new Point3(
            Math.sin(angleRad) + 2 * Math.sin(2 * angleRad),
            Math.cos(angleRad) - 2 * Math.cos(2 * angleRad),
            -Math.sin(3 * angleRad))
        .times(LOOP_MM);
  }

  private static Texture chequeredRamp() {
    int[] texels = new int[TEXTURE_WIDTH * TEXTURE_HEIGHT];
    for (int i = 0; i < texels.length; i++) {
      int x = i % TEXTURE_WIDTH;
      double hueRad = 2 * Math.PI * x / TEXTURE_WIDTH;
      double gain = (x / SQUARE_TEXELS + i / TEXTURE_WIDTH / SQUARE_TEXELS) % 2 == 0 ? 0.45 : 0.25;
      texels[i] =
          Colours.of(
              gain * (1.2 + Math.cos(hueRad)),
              gain * (1.2 + Math.cos(hueRad - 2 * Math.PI / 3)),
              gain * (1.2 + Math.cos(hueRad + 2 * Math.PI / 3)));
    }
    return new Texture(TEXTURE_WIDTH, TEXTURE_HEIGHT, texels);
  }
}
