package org.chiefray.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CuttingTest {
  private static final MaskSheet SHEET = MaskSheet.of(7, 4, 2.5, 0.3);

  @TempDir Path folder;

  /** Each hole as x, y and radius, in millimetres. */
  private static void assertTrueHoles(List<double[]> holes) {
    assertThat(holes).hasSize(2 * 7 * 4).allMatch(hole -> hole[2] == 0.1);
    assertThat(holes.stream().mapToDouble(hole -> hole[1]).distinct().sorted().toArray())
        .containsExactly(17, 19.5, 22, 24.5);
    assertThat(holes.stream().mapToDouble(hole -> hole[0]).distinct().sorted().toArray())
        .containsExactly(17, 19.5, 22, 24.5, 27, 29.5, 32, 44, 46.5, 49, 51.5, 54, 56.5, 59);
  }

  @Test
  void anSvgUnitIsAMillimetreInAnyLocale() throws Exception {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Cutting.write(Cutting.masks(SHEET, 0.1), folder.resolve("masks.svg"));
    } finally {
      Locale.setDefault(before);
    }
    org.w3c.dom.Element svg =
        javax.xml.parsers.DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("masks.svg").toFile())
            .getDocumentElement();
    assertThat(Stream.of("width", "height", "viewBox").map(svg::getAttribute))
        .containsExactly("76mm", "41.5mm", "0 0 76 41.5");
    org.w3c.dom.NodeList circles = svg.getElementsByTagName("circle");
    assertTrueHoles(
        IntStream.range(0, circles.getLength())
            .mapToObj(i -> (org.w3c.dom.Element) circles.item(i))
            .map(
                circle ->
                    Stream.of("cx", "cy", "r")
                        .map(circle::getAttribute)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toList());
    assertThat(svg.getElementsByTagName("polygon").getLength()).isEqualTo(2);
  }

  @Test
  void aDxfHasTheSameHolesAndCutsThemFirst() throws IOException {
    Cutting.write(Cutting.masks(SHEET, 0.1), folder.resolve("masks.DXF"));
    List<String> lines =
        Files.readAllLines(folder.resolve("masks.DXF")).stream().map(String::strip).toList();
    assertTrueHoles(
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).equals("CIRCLE"))
            .mapToObj(i -> lines.subList(i, lines.size()))
            .map(
                rest ->
                    Stream.of("10", "20", "40")
                        .mapToDouble(code -> Double.parseDouble(rest.get(rest.indexOf(code) + 1)))
                        .toArray())
            .toList());
    assertThat(lines).containsSequence("$INSUNITS", "70", "4").endsWith("0", "ENDSEC", "0", "EOF");
    assertThat(lines.lastIndexOf("CIRCLE")).isLessThan(lines.indexOf("POLYLINE"));
  }

  @Test
  void whatCannotBeCutIsRefused() {
    assertThatThrownBy(() -> Cutting.masks(SHEET, 0.3)).hasMessageContaining("kerf");
    assertThatThrownBy(() -> MaskSheet.of(7, 4, 0.5, 0.3)).hasMessageContaining("pitch");
    assertThatThrownBy(() -> MaskSheet.of(7, 4000, 5, 0.3)).hasMessageContaining("3 to 200");
    assertThatThrownBy(() -> Cutting.write(Cutting.frames(SHEET), folder.resolve("frames.pdf")))
        .hasMessageContaining(".svg or .dxf");
    assertThat(folder).isEmptyDirectory();
  }
}
