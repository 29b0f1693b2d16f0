package org.chiefray.project;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.files.Decimals;

/** One value of a JSON file, read by type. A wrong one is refused with its line. */
record Field(JsonSource source, JsonPointer pointer, JsonNode node) {
  /** A member of this object, which may itself be absent. */
  Field get(String name) {
    requireObject();
    return new Field(source, pointer.appendProperty(name), node.path(name));
  }

  <T> Optional<T> optional(Function<Field, T> reader) {
    return isAbsent() ? Optional.empty() : Optional.of(reader.apply(this));
  }

  OptionalDouble optionalNumber() {
    return isAbsent() ? OptionalDouble.empty() : OptionalDouble.of(number());
  }

  /** Numbers and flags count as text, since people leave out the quotes. */
  String text() {
    if (node.isNumber()) {
      return node.isIntegralNumber() ? node.asText() : Decimals.plain(number());
    }
    if (!node.isTextual() && !node.isBoolean()) {
      throw wrong("text in quotes");
    }
    return node.asText();
  }

  String textOr(String fallback) {
    return isAbsent() ? fallback : text();
  }

  double number() {
    if (!node.isNumber() || !Double.isFinite(node.doubleValue())) {
      throw wrong("a number without quotes");
    }
    return node.doubleValue();
  }

  double positive() {
    if (number() <= 0) {
      throw wrong("more than zero");
    }
    return number();
  }

  int whole() {
    if (number() != (int) number()) {
      throw wrong("a whole number");
    }
    return (int) number();
  }

  boolean flag() {
    if (!node.isBoolean()) {
      throw wrong("true or false");
    }
    return node.booleanValue();
  }

  /** The size in this object's width and height. */
  PanelSize panel() {
    int width = get("width").whole();
    int height = get("height").whole();
    return get("width").checked(() -> new PanelSize(width, height));
  }

  /** The items of a list; none if it is absent. */
  List<Field> items() {
    if (!isAbsent() && !node.isArray()) {
      throw wrong("a list in square brackets");
    }
    return IntStream.range(0, node.size())
        .mapToObj(i -> new Field(source, pointer.appendIndex(i), node.get(i)))
        .toList();
  }

  List<Field> items(int count) {
    if (items().size() != count) {
      throw wrong("a list of " + count);
    }
    return items();
  }

  /** The members of an object of texts; none if it is absent. */
  Map<String, String> texts() {
    requireObject();
    Map<String, String> texts = new TreeMap<>();
    node.fieldNames()
        .forEachRemaining(
            name -> get(name).optional(Field::text).ifPresent(text -> texts.put(name, text)));
    return texts;
  }

  /** Adds this value's line to a refusal. */
  <T> T checked(Supplier<T> making) {
    try {
      return making.get();
    } catch (ChiefrayException e) {
      throw new ChiefrayException(place() + e.problem(), e.nextStep(), e);
    }
  }

  ChiefrayException wrong(String expected) {
    String name =
        pointer.matches() ? "the content" : Names.printable(pointer.toString().substring(1));
    return node.isMissingNode()
        ? new ChiefrayException(
            place() + name + " is missing.", "Add it, or check that this is the right file.")
        : new ChiefrayException(
            place() + name + " must be " + expected + ".", "Correct it in a text editor.");
  }

  boolean isAbsent() {
    return node.isMissingNode() || node.isNull();
  }

  private void requireObject() {
    if (!isAbsent() && !node.isObject()) {
      throw wrong("an object in curly brackets");
    }
  }

  private String place() {
    return source.file() + ", line " + source.lineOf(pointer) + ": ";
  }
}
