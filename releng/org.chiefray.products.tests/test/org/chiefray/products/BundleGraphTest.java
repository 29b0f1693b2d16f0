package org.chiefray.products;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Keeps the bundles' dependencies pointing one way. OSGi holds the code to its manifests. */
class BundleGraphTest {
  private static final String PREFIX = "org.chiefray.";

  /** From the bottom up. A bundle is in the last layer that names it. */
  private static final List<String> LAYERS =
      List.of(
          "api|launcher|lib\\..*",
          "files|geometry|imaging",
          "(?!(api|launcher|lib\\..*|files|geometry|imaging)$).*",
          "workflow",
          "rig",
          "cli|ui(\\..*)?");

  private static final Map<String, Attributes> BUNDLES = new TreeMap<>();

  @BeforeAll
  static void read() throws IOException {
    for (Path folder : Sources.entries(Sources.ROOT.resolve("bundles"))) {
      Path file = folder.resolve("META-INF/MANIFEST.MF");
      if (Files.exists(file) && !folder.toString().endsWith(".tests")) {
        try (InputStream in = Files.newInputStream(file)) {
          BUNDLES.put(
              folder.getFileName().toString().substring(PREFIX.length()),
              new Manifest(in).getMainAttributes());
        }
      }
    }
    assertThat(used("cli")).contains("workflow", "api");
  }

  private static List<String> clauses(String bundle, String header) {
    String value = BUNDLES.get(bundle).getValue(header);
    return value == null
        ? List.of()
        : Stream.of(value.replaceAll("\"[^\"]*\"", "").split(",")).map(String::strip).toList();
  }

  private static List<String> names(String bundle, String... headers) {
    return Stream.of(headers)
        .flatMap(header -> clauses(bundle, header).stream())
        .map(clause -> clause.split(";")[0])
        .toList();
  }

  private static List<String> needs(String bundle) {
    return names(bundle, "Import-Package", "Require-Bundle");
  }

  private static List<String> used(String bundle) {
    return BUNDLES.keySet().stream()
        .filter(other -> !other.equals(bundle))
        .filter(
            other ->
                !Collections.disjoint(
                    needs(bundle), names(other, "Export-Package", "Bundle-SymbolicName")))
        .toList();
  }

  private static int layer(String bundle) {
    return IntStream.range(0, LAYERS.size())
        .filter(i -> bundle.matches(LAYERS.get(i)))
        .max()
        .orElseThrow();
  }

  private static List<String> usersOf(String packages) {
    return BUNDLES.keySet().stream()
        .filter(bundle -> needs(bundle).stream().anyMatch(name -> name.matches(packages)))
        .toList();
  }

  @Test
  void noBundleUsesALayerAboveItsOwn() {
    for (String bundle : BUNDLES.keySet()) {
      assertThat(used(bundle))
          .as("used by " + bundle)
          .allMatch(other -> layer(other) <= layer(bundle));
    }
  }

  @Test
  void thereIsNoCycle() {
    Set<String> left = new TreeSet<>(BUNDLES.keySet());
    for (int round = 0; round < BUNDLES.size(); round++) {
      left.removeIf(bundle -> Collections.disjoint(used(bundle), left));
    }
    assertThat(left).as("bundles in or above a cycle").isEmpty();
  }

  @Test
  void theApiNeedsNothingAndIsAllThatIsPublic() {
    assertThat(needs("api")).isEmpty();
    assertThat(BUNDLES.keySet())
        .filteredOn(
            bundle ->
                clauses(bundle, "Export-Package").stream()
                    .anyMatch(
                        clause ->
                            clause.startsWith(PREFIX)
                                && !clause.startsWith(PREFIX + "lib.")
                                && !clause.matches(".*;x-(internal|friends).*")))
        .containsExactly("api");
  }

  @Test
  void implementationsAreReachedOnlyThroughTheirServices() {
    assertThat(usersOf("org\\.chiefray\\.(device|display|patterns|rays|solvers)\\b.*")).isEmpty();
  }

  @Test
  void frameworksStayAtTheTop() {
    assertThat(usersOf("org\\.eclipse\\.(swt|jface|e4).*"))
        .allMatch(bundle -> bundle.startsWith("ui"));
    assertThat(usersOf("picocli")).containsExactly("cli");
    assertThat(usersOf("org\\.(osgi|eclipse)\\..*"))
        .allMatch(bundle -> bundle.equals("launcher") || layer(bundle) >= layer("workflow"));
  }
}
