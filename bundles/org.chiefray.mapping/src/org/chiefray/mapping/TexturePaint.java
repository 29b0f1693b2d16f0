package org.chiefray.mapping;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chiefray.api.Point3;

/** Images laid on a mesh. */
final class TexturePaint implements Paint {
  private final float[] uv;
  private final Texture[] textures;
  private final float[] texelsPerMm;

  /** Takes u and v for each corner of each triangle, and each triangle's texture. */
  TexturePaint(Mesh mesh, float[] uv, IntFunction<Texture> textureOf) {
    this.uv = uv;
    textures = IntStream.range(0, mesh.triangleCount()).mapToObj(textureOf).toArray(Texture[]::new);
    texelsPerMm = new float[textures.length];
    for (int triangle = 0, at = 0; triangle < textures.length; triangle++, at += 6) {
      double share =
          Math.abs(
                  (uv[at + 2] - uv[at]) * (uv[at + 5] - uv[at + 1])
                      - (uv[at + 4] - uv[at]) * (uv[at + 3] - uv[at + 1]))
              / 2;
      texelsPerMm[triangle] =
          (float) Math.sqrt(share * textures[triangle].texelCount() / mesh.areaMm2(triangle));
    }
  }

  /** For a mesh without texture coordinates: the image spans its x and y, as seen from +z. */
  static TexturePaint fromFront(Mesh mesh, Texture texture) {
    Point3 lowestMm = mesh.lowestMm();
    Point3 sizeMm = mesh.sizeMm();
    float[] uv = new float[6 * mesh.triangleCount()];
    for (int corner = 0; corner < uv.length / 2; corner++) {
      Point3 offsetMm = mesh.vertexMm(mesh.corner(corner / 3, corner % 3)).minus(lowestMm);
      uv[2 * corner] = (float) (sizeMm.x() > 0 ? offsetMm.x() / sizeMm.x() : 0);
      uv[2 * corner + 1] = (float) (sizeMm.y() > 0 ? offsetMm.y() / sizeMm.y() : 0);
    }
    return new TexturePaint(mesh, uv, triangle -> texture);
  }

  @Override
  public int colour(int triangle, double second, double third, double pixelMm) {
    int at = 6 * triangle;
    double first = 1 - second - third;
    return textures[triangle].colour(
        first * uv[at] + second * uv[at + 2] + third * uv[at + 4],
        first * uv[at + 1] + second * uv[at + 3] + third * uv[at + 5],
        texelsPerMm[triangle] * pixelMm);
  }
}
