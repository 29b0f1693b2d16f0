package org.chiefray.device.sane;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;

/** A layer over the system's SANE configuration that keeps backends from searching the network. */
final class LocalConfiguration {
  private static final List<String> USUAL_FOLDERS =
      List.of(
          "/etc/sane.d",
          "/usr/local/etc/sane.d",
          "/opt/homebrew/etc/sane.d",
          "/opt/local/etc/sane.d");

  /** Those that reach only the network, and webcams, which would pass for a second scanner. */
  private static final Set<String> LEFT_OUT =
      Set.of("net", "escl", "airscan", "dell1600n_net", "v4l");

  /** Those that serve both cable and network, by lines that start with net or tcp. */
  private static final List<String> MIXED =
      List.of("epson2", "epsonds", "kodakaio", "magicolor", "xerox_mfp");

  private LocalConfiguration() {}

  /** The folder that SANE itself would read. */
  static Path systemFolder() {
    String chosen = System.getenv().getOrDefault("SANE_CONFIG_DIR", "");
    return Stream.concat(Arrays.stream(chosen.split(":")), USUAL_FOLDERS.stream())
        .filter(folder -> !folder.isEmpty())
        .map(folder -> Path.of(folder).toAbsolutePath())
        .filter(folder -> Files.exists(folder.resolve("dll.conf")))
        .findFirst()
        .orElseThrow(
            () ->
                new ChiefrayException(
                    "SANE's dll.conf is in none of " + String.join(", ", USUAL_FOLDERS) + ".",
                    "Install SANE's backends, or set sane.config-folder to the folder that has it."));
  }

  /** Fills the layer, and returns the search path in which it comes first. */
  static String write(Path system, Path layer) throws IOException {
    List<String> backends = new ArrayList<>(lines(system.resolve("dll.conf")));
    if (Files.isDirectory(system.resolve("dll.d"))) {
      try (Stream<Path> lists = Files.list(system.resolve("dll.d"))) {
        for (Path list : lists.sorted().toList()) {
          if (!list.getFileName().toString().matches("\\..*|.*[~#]")) {
            backends.addAll(lines(list));
          }
        }
      }
    }
    backends.removeAll(LEFT_OUT);
    save(layer.resolve("dll.conf"), backends);
    // SANE reads only the first dll.d on its path, so an empty one hides the system's.
    Files.createDirectory(layer.resolve("dll.d"));
    for (String backend : MIXED) {
      List<String> kept = new ArrayList<>(lines(system.resolve(backend + ".conf")));
      kept.removeIf(line -> line.matches("(net|tcp)\\b.*"));
      save(layer.resolve(backend + ".conf"), kept);
    }
    save(layer.resolve("pixma.conf"), List.of("networking=no"));
    // The system's passwords and ports are for its shared daemon.
    save(layer.resolve("saned.conf"), List.of());
    save(layer.resolve("saned.users"), List.of());
    return layer + ":" + system;
  }

  private static List<String> lines(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return List.of();
    }
    return Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
        .map(line -> line.replaceFirst("(?s)#.*", "").strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private static void save(Path file, List<String> lines) throws IOException {
    Files.write(file, lines, StandardCharsets.ISO_8859_1);
  }
}
