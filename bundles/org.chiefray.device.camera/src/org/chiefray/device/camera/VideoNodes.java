package org.chiefray.device.camera;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.chiefray.api.AcquisitionDevice;

/** Lists cameras from Linux's own table. Opening each would be slow and switch its light on. */
final class VideoNodes {
  private VideoNodes() {}

  /** Empty where there is no such table. */
  static List<AcquisitionDevice.Unit> in(Path table) {
    try (Stream<Path> nodes = Files.list(table)) {
      return nodes
          .map(node -> node.getFileName().toString())
          .filter(node -> node.matches("video\\d{1,4}"))
          // A camera's further nodes carry metadata and no pictures.
          .filter(node -> text(table.resolve(node).resolve("index")).matches("0?"))
          .map(
              node ->
                  new AcquisitionDevice.Unit(
                      node.substring("video".length()),
                      text(table.resolve(node).resolve("name")),
                      List.of()))
          .sorted(Comparator.comparingInt(unit -> Integer.parseInt(unit.name())))
          .toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  private static String text(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      return "";
    }
  }
}
