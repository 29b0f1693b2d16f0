package org.chiefray.mapping;

import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.IntStream;

/**
 * The text at the start of a PLY file.
 *
 * @param order empty if the rest is text too
 * @param size its length in bytes
 */
record PlyHeader(
    Optional<ByteOrder> order, List<Element> elements, List<String> textures, int size) {
  private static final int MAX_BYTES = 100_000;

  /** A kind of row, and how many of them there are. */
  record Element(String name, int count, List<Property> properties) {
    /** The place of the first property with one of some names, or -1. */
    int find(String... names) {
      return IntStream.range(0, properties.size())
          .filter(i -> List.of(names).contains(properties.get(i).name()))
          .findFirst()
          .orElse(-1);
    }
  }

  /** One number or, if it has a type for its length, a list. */
  record Property(String name, PlyType type, Optional<PlyType> lengthType) {}

  /** Throws an {@link IllegalArgumentException} that says what is wrong. */
  static PlyHeader of(byte[] bytes) {
    String start =
        new String(bytes, 0, Math.min(bytes.length, MAX_BYTES), StandardCharsets.ISO_8859_1);
    // After a bare carriage return, a line feed is data.
    Matcher end =
        java.util.regex.Pattern.compile(
                "[\r\n]end_header[ \t]*+" + (start.startsWith("ply\r\n") ? "\r?\n" : "[\r\n]"))
            .matcher(start);
    if (!start.startsWith("ply") || !end.find()) {
      throw new IllegalArgumentException("no header from ply to end_header");
    }
    Optional<ByteOrder> order = Optional.empty();
    List<Element> elements = new ArrayList<>();
    List<String> textures = new ArrayList<>();
    for (String line : new String(bytes, 0, end.start(), StandardCharsets.UTF_8).lines().toList()) {
      List<String> words = List.of(line.strip().split("\\s+"));
      if (words.size() == 3 && words.get(0).equals("format")) {
        order = order(words.get(1));
      } else if (words.size() == 3
          && words.get(0).equals("element")
          && words.get(2).matches("\\d{1,9}")) {
        elements.add(new Element(words.get(1), Integer.parseInt(words.get(2)), new ArrayList<>()));
      } else if (words.get(0).equals("property") && !elements.isEmpty()) {
        elements.get(elements.size() - 1).properties().add(property(words));
      } else if (words.size() > 2 && words.get(1).equalsIgnoreCase("TextureFile")) {
        textures.add(line.strip().split("\\s+", 3)[2]);
      } else if (List.of("format", "element", "property").contains(words.get(0))) {
        throw new IllegalArgumentException(line);
      }
    }
    return new PlyHeader(order, elements, textures, end.end());
  }

  private static Optional<ByteOrder> order(String format) {
    return switch (format) {
      case "ascii" -> Optional.empty();
      case "binary_little_endian" -> Optional.of(ByteOrder.LITTLE_ENDIAN);
      case "binary_big_endian" -> Optional.of(ByteOrder.BIG_ENDIAN);
      default -> throw new IllegalArgumentException("format " + format);
    };
  }

  private static Property property(List<String> words) {
    if (words.size() == 5 && words.get(1).equals("list")) {
      return new Property(
          words.get(4), PlyType.named(words.get(3)), Optional.of(PlyType.named(words.get(2))));
    }
    if (words.size() != 3) {
      throw new IllegalArgumentException(String.join(" ", words));
    }
    return new Property(words.get(2), PlyType.named(words.get(1)), Optional.empty());
  }
}
