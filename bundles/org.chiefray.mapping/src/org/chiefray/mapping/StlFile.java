package org.chiefray.mapping;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.io.euclidean.threed.FacetDefinition;
import org.apache.commons.geometry.io.euclidean.threed.FacetDefinitionReader;
import org.apache.commons.geometry.io.euclidean.threed.stl.BinaryStlFacetDefinitionReader;
import org.apache.commons.geometry.io.euclidean.threed.stl.TextStlFacetDefinitionReader;
import org.chiefray.files.TextFile;

/** STL, binary or text. */
final class StlFile {
  private static final int HEADER_BYTES = 84;
  private static final int FACET_BYTES = 50;

  private StlFile() {}

  static void read(Path file, MeshBuilder builder) {
    byte[] bytes = TextFile.bytes(file, MeshFiles.EXPORT_AGAIN);
    long facets =
        bytes.length < HEADER_BYTES
            ? 0
            : Integer.toUnsignedLong(
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(HEADER_BYTES - 4));
    // The size decides, since some programs start a binary file with "solid" too.
    long spareBytes = bytes.length - HEADER_BYTES - FACET_BYTES * facets;
    if (spareBytes >= 0 && spareBytes < FACET_BYTES) {
      builder.checkLimit(facets - 1, MeshBuilder.MAX_TRIANGLES, "triangles");
      add(new BinaryStlFacetDefinitionReader(new ByteArrayInputStream(bytes)), builder);
      return;
    }
    String text =
        TextFile.text(
                file,
                bytes,
                "If it is a binary STL, it is cut short or damaged. " + MeshFiles.EXPORT_AGAIN)
            .toLowerCase(Locale.ROOT);
    // The library reads one solid, and trips on the NaN that is written for a sliver's normal.
    String body =
        text.replaceAll("(?m)^[ \t]*+(end)?solid\\b.*+", "")
            .replaceAll("facet[ \t]++normal.*+", "facet normal 0 0 0");
    if (!text.substring(Math.max(0, text.lastIndexOf("endfacet"))).contains("endsolid")) {
      throw builder.damaged("it does not end with endsolid", null);
    }
    add(
        new TextStlFacetDefinitionReader(new StringReader("solid\n" + body + "\nendsolid\n")),
        builder);
  }

  private static void add(FacetDefinitionReader facets, MeshBuilder builder) {
    for (FacetDefinition facet = facets.readFacet(); facet != null; facet = facets.readFacet()) {
      int first = builder.vertexCount();
      for (Vector3D vertex : facet.getVertices()) {
        builder.vertex(vertex.getX(), vertex.getY(), vertex.getZ());
      }
      builder.face(IntStream.range(first, builder.vertexCount()).toArray(), new double[0], "");
    }
  }
}
