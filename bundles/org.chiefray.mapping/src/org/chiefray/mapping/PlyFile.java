package org.chiefray.mapping;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.chiefray.files.TextFile;

/** PLY, binary or text, with vertex colours or with textures as MeshLab and Blender write them. */
final class PlyFile {
  private final MeshBuilder builder;
  private final ToDoubleFunction<PlyType> next;
  private final Floats vertexUv = new Floats();

  private PlyFile(MeshBuilder builder, ToDoubleFunction<PlyType> next) {
    this.builder = builder;
    this.next = next;
  }

  static void read(Path file, MeshBuilder builder) {
    byte[] bytes = TextFile.bytes(file, MeshFiles.EXPORT_AGAIN);
    if (bytes.length > 0 && bytes[0] != 'p') {
      // An editor has given a text file a byte-order mark, or another encoding.
      bytes =
          TextFile.text(file, bytes, MeshFiles.EXPORT_AGAIN)
              .stripLeading()
              .getBytes(StandardCharsets.UTF_8);
    }
    PlyHeader header = PlyHeader.of(bytes);
    int size = bytes.length - header.size();
    if (header.order().isPresent()) {
      ByteBuffer body =
          ByteBuffer.wrap(bytes, header.size(), size).order(header.order().orElseThrow());
      new PlyFile(builder, type -> type.binary.applyAsDouble(body)).read(header);
      checkEnded(body.remaining() > 2, builder);
    } else {
      StringTokenizer words =
          new StringTokenizer(
              new String(bytes, header.size(), size, StandardCharsets.ISO_8859_1), " \t\r\n\u001A");
      new PlyFile(builder, type -> number(words.nextToken())).read(header);
      checkEnded(words.hasMoreTokens(), builder);
    }
    for (int i = 0; i < header.textures().size(); i++) {
      builder.material(
          String.valueOf(i),
          new Material(
              Optional.of(Material.beside(file, header.textures().get(i))), Colours.WHITE));
    }
  }

  private static void checkEnded(boolean hasMore, MeshBuilder builder) {
    if (hasMore) {
      throw builder.damaged("it holds more than its header says", null);
    }
  }

  /** Normals are often NaN. */
  private static double number(String word) {
    return word.equalsIgnoreCase("nan") || word.equalsIgnoreCase("-nan")
        ? Double.NaN
        : Double.parseDouble(word);
  }

  private void read(PlyHeader header) {
    for (PlyHeader.Element element : header.elements()) {
      Consumer<double[][]> use =
          switch (element.name()) {
            case "vertex" -> vertices(element);
            case "face" -> faces(element);
            default -> row -> {};
          };
      for (int i = 0; i < element.count() && !element.properties().isEmpty(); i++) {
        use.accept(element.properties().stream().map(this::values).toArray(double[][]::new));
      }
    }
  }

  private double[] values(PlyHeader.Property property) {
    int length = property.lengthType().map(type -> whole(next.applyAsDouble(type))).orElse(1);
    builder.checkLimit(length - 1, 2 * MeshBuilder.MAX_CORNERS, "values in one list");
    double[] values = new double[length];
    Arrays.setAll(values, i -> next.applyAsDouble(property.type()));
    return values;
  }

  private Consumer<double[][]> vertices(PlyHeader.Element element) {
    builder.checkLimit(element.count() - 1, MeshBuilder.MAX_VERTICES, "vertices");
    int[] place = {element.find("x"), element.find("y"), element.find("z")};
    int[] rgb = {
      element.find("red", "diffuse_red"),
      element.find("green", "diffuse_green"),
      element.find("blue", "diffuse_blue")
    };
    int u = element.find("s", "u", "texture_u", "texture_s");
    int v = element.find("t", "v", "texture_v", "texture_t");
    if (Arrays.stream(place).anyMatch(column -> column < 0)) {
      throw builder.damaged("its vertices lack x, y or z", null);
    }
    boolean coloured = Arrays.stream(rgb).allMatch(column -> column >= 0);
    return row -> {
      builder.vertex(row[place[0]][0], row[place[1]][0], row[place[2]][0]);
      if (coloured) {
        double full = element.properties().get(rgb[0]).type().fullScale;
        builder.colour(
            Colours.of(row[rgb[0]][0] / full, row[rgb[1]][0] / full, row[rgb[2]][0] / full));
      }
      if (u >= 0 && v >= 0) {
        vertexUv.add(row[u][0]);
        vertexUv.add(row[v][0]);
      }
    };
  }

  private Consumer<double[][]> faces(PlyHeader.Element element) {
    builder.checkLimit(element.count() - 1, MeshBuilder.MAX_TRIANGLES, "triangles");
    int indices = element.find("vertex_indices", "vertex_index");
    int ownUv = element.find("texcoord");
    int texture = element.find("texnumber");
    if (indices < 0 && element.count() > 0) {
      throw builder.damaged("its faces lack vertex_indices", null);
    }
    return row -> {
      int[] vertices = Arrays.stream(row[indices]).mapToInt(this::whole).toArray();
      double[] uv = new double[vertexUv.size() > 0 ? 2 * vertices.length : 0];
      Arrays.setAll(uv, i -> vertexUv.get(2 * vertices[i / 2] + i % 2));
      builder.face(
          vertices,
          ownUv >= 0 && row[ownUv].length == 2 * vertices.length ? row[ownUv] : uv,
          texture < 0 ? "0" : String.valueOf((int) row[texture][0]));
    };
  }

  private int whole(double value) {
    if (value < 0 || value != (int) value) {
      throw builder.damaged(value + " stands where a count or an index must", null);
    }
    return (int) value;
  }
}
