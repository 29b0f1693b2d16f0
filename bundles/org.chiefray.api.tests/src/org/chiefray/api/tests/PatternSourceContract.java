package org.chiefray.api.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.PatternSource;
import org.chiefray.api.Settings;
import org.junit.jupiter.api.Test;

/** What every source of patterns must do. */
public abstract class PatternSourceContract extends PluginContract<PatternSource> {
  private static final List<PanelSize> PANELS =
      List.of(
          new PanelSize(16, 16),
          new PanelSize(800, 600),
          new PanelSize(912, 1140),
          new PanelSize(16384, 17));

  @Test
  public void givesTheSameFramesEachTime() {
    for (PanelSize panel : PANELS) {
      assertThat(sequence(panel).panel()).isEqualTo(panel);
      assertThat(levels(sequence(panel))).isEqualTo(levels(sequence(panel)));
    }
  }

  @Test
  public void namesEachFrameDifferently() {
    PANELS.forEach(
        panel ->
            assertThat(sequence(panel).patterns())
                .map(Pattern::name)
                .doesNotHaveDuplicates()
                .noneMatch(String::isBlank));
  }

  @Test
  public void keepsThePromiseOfEachRole() {
    for (PanelSize panel : PANELS) {
      PatternSequence sequence = sequence(panel);
      int[][] levels = levels(sequence);
      for (int frame = 0; frame < levels.length; frame++) {
        Pattern.Role role = sequence.patterns().get(frame).role();
        if (role == Pattern.Role.INVERSE) {
          assertThat(levels[frame])
              .isEqualTo(Arrays.stream(levels[frame - 1]).map(level -> 255 - level).toArray());
        } else if (role == Pattern.Role.CODE) {
          assertThat(Arrays.stream(levels[frame])).allMatch(level -> level >= 0 && level <= 255);
        } else {
          assertThat(levels[frame]).containsOnly(role == Pattern.Role.WHITE ? 255 : 0);
        }
      }
    }
  }

  @Test
  public void namesADecoder() {
    assertThat(service().decoderId()).matches("[a-z][a-z0-9-]*");
  }

  private PatternSequence sequence(PanelSize panel) {
    return service().sequence(panel, Settings.DEFAULTS);
  }

  /** Each frame at the same scattered pixels. */
  private static int[][] levels(PatternSequence sequence) {
    PanelSize panel = sequence.panel();
    return sequence.patterns().stream()
        .map(
            pattern ->
                IntStream.range(0, 300)
                    .map(i -> pattern.level(i * 7919 % panel.width(), i * 613 % panel.height()))
                    .toArray())
        .toArray(int[][]::new);
  }
}
