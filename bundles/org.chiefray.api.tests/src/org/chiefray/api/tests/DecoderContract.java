package org.chiefray.api.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.chiefray.api.Axis;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Decoder;
import org.chiefray.api.Decoding;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.junit.jupiter.api.Test;

/** What every decoder must do, on blobs whose map to the panel is known. */
public abstract class DecoderContract extends PluginContract<Decoder> {
  protected static final PanelSize PANEL = new PanelSize(800, 600);

  /** Patterns for that panel which the decoder reads. */
  protected abstract PatternSequence sequence();

  @Test
  public void findsThePixelOfEachSampleInEachPatchInOrder() {
    List<LitDisc> discs = discs();
    List<Decoding> decodings = decode(discs);
    assertThat(decodings).hasSameSizeAs(discs);
    for (int i = 0; i < discs.size(); i++) {
      for (int at = LitDisc.SIDE / 3; at < 2 * LitDisc.SIDE / 3; at++) {
        Decoding decoding = decodings.get(i);
        Point2 found = new Point2(decoding.column().at(at, at), decoding.row().at(at, at));
        assertThat(found.distanceTo(discs.get(i).pixelAt(new Point2(at, at)))).isLessThan(3.5);
        assertThat(decoding.confidence().at(at, at)).isBetween(0.5f, 1f);
      }
    }
  }

  @Test
  public void measuresCrossingsOfBothAxesToAFractionOfAPixel() {
    List<LitDisc> discs = discs();
    List<Decoding> decodings = decode(discs);
    for (int i = 0; i < discs.size(); i++) {
      for (Axis axis : Axis.values()) {
        double[] missesPx = discs.get(i).missesPx(decodings.get(i), axis);
        assertThat(missesPx).hasSizeGreaterThan(50);
        assertThat(missesPx[missesPx.length * 9 / 10]).isLessThan(0.15);
      }
      assertThat(decodings.get(i).crossings())
          .allMatch(crossing -> crossing.weight() > 0 && crossing.frame() < sequence().size());
    }
  }

  @Test
  public void makesNothingOfTheDark() {
    Decoding lit = decode(discs()).get(0);
    assertThat(lit.column().at(0, 0)).isNaN();
    assertThat(lit.confidence().at(0, 0)).isZero();
    assertThat(
            decode(List.of(new LitDisc(sequence(), new Point2(400, 300), 0, 0))).get(0).crossings())
        .isEmpty();
    assertThat(decode(List.of())).isEmpty();
  }

  @Test
  public void refusesPatternsThatItDoesNotKnow() {
    PatternSequence foreign =
        new PatternSequence(
            PANEL,
            List.of(
                new Even("grey", Pattern.Role.CODE, 99),
                new Even("white", Pattern.Role.WHITE, 255),
                new Even("black", Pattern.Role.BLACK, 0)));
    assertThatThrownBy(
            () ->
                service()
                    .decode(
                        foreign,
                        List.of(new LitDisc(foreign, new Point2(400, 300), 0, 20)),
                        Settings.DEFAULTS,
                        Progress.NONE))
        .isInstanceOf(ChiefrayException.class);
  }

  @Test
  public void stopsWhenCancelled() {
    Progress cancelled =
        new Progress() {
          @Override
          public void report(String task, int done, int total) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThatThrownBy(
            () -> service().decode(sequence(), List.copyOf(discs()), Settings.DEFAULTS, cancelled))
        .isInstanceOf(CancellationException.class);
  }

  protected List<Decoding> decode(List<LitDisc> discs) {
    return service().decode(sequence(), List.copyOf(discs), Settings.DEFAULTS, Progress.NONE);
  }

  private List<LitDisc> discs() {
    return List.of(
        new LitDisc(sequence(), new Point2(511.3, 255.6), 0.1, 20),
        new LitDisc(sequence(), new Point2(25.2, 570.9), 2, 20),
        new LitDisc(sequence(), new Point2(770.5, 31.4), -0.8, 20));
  }

  private record Even(String name, Role role, int grey) implements Pattern {
    @Override
    public int level(int column, int row) {
      return grey;
    }
  }
}
