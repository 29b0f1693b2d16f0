package org.chiefray.mapping;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Point3;
import org.chiefray.api.Progress;
import org.eclipse.jdt.annotation.Nullable;

/** Collects what a reader finds in a mesh file, and checks it. */
final class MeshBuilder {
  static final int MAX_TRIANGLES = 2_000_000;
  static final int MAX_VERTICES = 3 * MAX_TRIANGLES;
  static final int MAX_CORNERS = 1000;
  private static final double FARTHEST_MM = 1e7;

  private final Path file;
  private final double mmPerUnit;
  private final Progress progress;
  private final Floats coordinatesMm = new Floats();
  private final IntStream.Builder colours = IntStream.builder();
  private final IntStream.Builder corners = IntStream.builder();
  private final Floats uv = new Floats();
  private final List<String> materialNames = new ArrayList<>();
  private final Map<String, Material> materials = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private int colouredVertices;
  private boolean hasUv;

  MeshBuilder(Path file, double mmPerUnit, Progress progress) {
    this.file = file;
    this.mmPerUnit = mmPerUnit;
    this.progress = progress;
  }

  int vertexCount() {
    return coordinatesMm.size() / 3;
  }

  void vertex(double x, double y, double z) {
    progress.checkCancelled();
    checkLimit(vertexCount(), MAX_VERTICES, "vertices");
    Point3 placeMm = new Point3(x, y, z).times(mmPerUnit);
    if (!(placeMm.length() <= FARTHEST_MM)) {
      throw new ChiefrayException(
          file + ": vertex " + (vertexCount() + 1) + " is not within 10 km of the origin.",
          "Check the mesh and its unit, and move it to its own origin.");
    }
    coordinatesMm.add(placeMm.x());
    coordinatesMm.add(placeMm.y());
    coordinatesMm.add(placeMm.z());
  }

  /** Colours the last vertex. */
  void colour(int colour) {
    colours.add(colour);
    colouredVertices++;
  }

  /**
   * Adds a polygon of vertices that have been added.
   *
   * @param cornerUv u and v for each corner, or nothing
   */
  void face(int[] vertices, double[] cornerUv, String material) {
    progress.checkCancelled();
    checkLimit(vertices.length - 1, MAX_CORNERS, "corners in one face");
    if (Arrays.stream(vertices).anyMatch(vertex -> vertex < 0 || vertex >= vertexCount())) {
      throw damaged("a face names a vertex that is not there", null);
    }
    if (!Arrays.stream(cornerUv).allMatch(value -> Float.isFinite((float) value))) {
      throw damaged("a texture coordinate is not a number", null);
    }
    hasUv |= cornerUv.length > 0;
    int[] order = Polygon.triangles(Arrays.stream(vertices).mapToObj(this::vertexMm).toList());
    for (int i = 0; i < order.length; i++) {
      if (i % 3 == 0) {
        checkLimit(materialNames.size(), MAX_TRIANGLES, "triangles");
        materialNames.add(material);
      }
      corners.add(vertices[order[i]]);
      uv.add(cornerUv.length == 0 ? 0 : cornerUv[2 * order[i]]);
      uv.add(cornerUv.length == 0 ? 0 : cornerUv[2 * order[i] + 1]);
    }
  }

  void material(String name, Material material) {
    materials.put(name, material);
  }

  void warn(String sentence) {
    warnings.add(sentence);
  }

  /** Refuses to add one more to a count that is at its limit. */
  void checkLimit(long count, int limit, String things) {
    if (count >= limit) {
      throw new ChiefrayException(
          file + " has more than the limit of " + limit + " " + things + ".",
          "Triangulate and decimate it in a modelling program.");
    }
  }

  ChiefrayException damaged(String reason, @Nullable Throwable cause) {
    return new ChiefrayException(
        file + " cannot be read as a mesh: " + reason + ".", MeshFiles.EXPORT_AGAIN, cause);
  }

  Model build(Optional<Path> texture) {
    if (materialNames.isEmpty()) {
      throw new ChiefrayException(
          file + " has no faces.", "Give a surface mesh, not a point cloud.");
    }
    Mesh mesh = new Mesh(coordinatesMm.toArray(), corners.build().toArray());
    if (texture.isPresent()) {
      Texture image = new TextureFiles().read(texture.orElseThrow());
      return new Model(
          mesh,
          hasUv
              ? new TexturePaint(mesh, uv.toArray(), triangle -> image)
              : TexturePaint.fromFront(mesh, image),
          List.of());
    }
    return new Model(mesh, ownPaint(mesh), List.copyOf(warnings));
  }

  private Paint ownPaint(Mesh mesh) {
    materials.keySet().retainAll(new HashSet<>(materialNames));
    boolean textured =
        hasUv && materials.values().stream().anyMatch(material -> material.image().isPresent());
    if (!textured && colouredVertices == mesh.vertexCount()) {
      return new VertexPaint(mesh, colours.build().toArray());
    }
    if (materials.isEmpty()) {
      return VertexPaint.ramp(mesh);
    }
    TextureFiles files = new TextureFiles();
    Map<String, Texture> textures = new HashMap<>();
    materials.forEach(
        (name, material) ->
            textures.put(
                name,
                material
                    .image()
                    .filter(any -> textured)
                    .map(files::read)
                    .orElseGet(() -> Texture.plain(material.colour()))));
    Texture white = Texture.plain(Colours.WHITE);
    return new TexturePaint(
        mesh, uv.toArray(), triangle -> textures.getOrDefault(materialNames.get(triangle), white));
  }

  private Point3 vertexMm(int vertex) {
    return new Point3(
        coordinatesMm.get(3 * vertex),
        coordinatesMm.get(3 * vertex + 1),
        coordinatesMm.get(3 * vertex + 2));
  }
}
