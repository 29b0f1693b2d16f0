package org.chiefray.mapping;

import de.javagl.obj.BasicWritableObj;
import de.javagl.obj.FloatTuple;
import de.javagl.obj.Mtl;
import de.javagl.obj.MtlReader;
import de.javagl.obj.ObjFace;
import de.javagl.obj.ObjReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.files.TextFile;

/** Wavefront OBJ, with the diffuse colours and images of its MTL files. */
final class ObjFile {
  private static final int MAX_LIBRARIES = 64;
  private static final char SPACE = '\uE000';
  private static final Pattern IMAGE_NAME = Pattern.compile("map_Kd[ \t]++([^-\n].*)");

  private final MeshBuilder builder;
  private final Floats uv = new Floats();
  private final Set<String> libraries = new LinkedHashSet<>();
  private String material = "";

  private ObjFile(MeshBuilder builder) {
    this.builder = builder;
  }

  static void read(Path file, MeshBuilder builder) throws IOException {
    ObjFile obj = new ObjFile(builder);
    BasicWritableObj events = new BasicWritableObj();
    events.setVertexConsumer(obj::vertex);
    events.setTexCoordConsumer(obj::textureCoordinates);
    events.setFaceConsumer(obj::face);
    events.setMaterialGroupNameConsumer(name -> obj.material = name);
    events.setMtlFileNamesConsumer(
        names -> names.forEach(name -> obj.libraries.add(String.valueOf(name))));
    String text = withoutComments(file);
    ObjReader.read(new StringReader(text), events);
    // The library drops the colour that scanners write after a vertex.
    text.lines().filter(line -> line.startsWith("v ")).forEach(obj::colour);
    builder.checkLimit(obj.libraries.size() - 1, MAX_LIBRARIES, "material files");
    for (String name : obj.libraries) {
      obj.library(Material.beside(file, name));
    }
  }

  /** The library knows only comments that take a whole line. */
  private static String withoutComments(Path file) {
    return TextFile.read(file, MeshFiles.EXPORT_AGAIN).replaceAll("[ \t]#[ \t][^\n]*", "");
  }

  private void vertex(FloatTuple values) {
    if (values.getDimensions() < 3) {
      throw builder.damaged("vertex " + (builder.vertexCount() + 1) + " lacks a coordinate", null);
    }
    builder.vertex(values.getX(), values.getY(), values.getZ());
  }

  private void colour(String line) {
    StringTokenizer words = new StringTokenizer(line);
    if (words.countTokens() >= 7) {
      double[] rgb =
          Stream.generate(words::nextToken)
              .limit(7)
              .skip(4)
              .mapToDouble(Double::parseDouble)
              .toArray();
      double full = Math.max(rgb[0], Math.max(rgb[1], rgb[2])) > 1.5 ? 255 : 1;
      builder.colour(Colours.of(rgb[0] / full, rgb[1] / full, rgb[2] / full));
    }
  }

  /** The library would keep only the last word of an image's name. */
  private static String withNamesInOneWord(String text) {
    return IMAGE_NAME
        .matcher(text)
        .replaceAll(
            name ->
                Matcher.quoteReplacement("map_Kd " + name.group(1).strip().replace(' ', SPACE)));
  }

  private void textureCoordinates(FloatTuple values) {
    uv.add(values.getX());
    uv.add(values.getDimensions() > 1 ? values.getY() : 0);
  }

  private void face(ObjFace face) {
    int[] vertices = IntStream.range(0, face.getNumVertices()).map(face::getVertexIndex).toArray();
    if (vertices.length < 3) {
      throw builder.damaged("a face has fewer than three corners", null);
    }
    double[] cornerUv = new double[face.containsTexCoordIndices() ? 2 * vertices.length : 0];
    Arrays.setAll(cornerUv, i -> uv.get(2 * face.getTexCoordIndex(i / 2) + i % 2));
    builder.face(vertices, cornerUv, material);
  }

  private void library(Path file) {
    if (!Files.isRegularFile(file)) {
      builder.warn("The material file " + file + " is missing, so the mesh lacks its own colours.");
      return;
    }
    try {
      for (Mtl one : MtlReader.read(new StringReader(withNamesInOneWord(withoutComments(file))))) {
        FloatTuple diffuse = one.getKd();
        int last = diffuse == null ? 0 : diffuse.getDimensions() - 1;
        int colour =
            diffuse == null
                ? Colours.WHITE
                : Colours.of(diffuse.get(0), diffuse.get(Math.min(1, last)), diffuse.get(last));
        String image = one.getMapKd();
        builder.material(
            one.getName(),
            new Material(
                image == null
                    ? Optional.empty()
                    : Optional.of(Material.beside(file, image.replace(SPACE, ' '))),
                colour));
        if (image != null
            && (one.getMapKdOptions().getS() != null || one.getMapKdOptions().getO() != null)) {
          builder.warn(
              "The texture scales and offsets (-s, -o) in "
                  + file
                  + " are ignored; apply them to the mesh's coordinates.");
        }
      }
    } catch (IOException | RuntimeException e) {
      builder.warn(
          "The material file " + file + " cannot be read, so the mesh lacks its own colours.");
    }
  }
}
