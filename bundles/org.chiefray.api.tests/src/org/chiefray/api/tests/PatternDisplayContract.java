package org.chiefray.api.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternDisplay;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.junit.jupiter.api.Test;

/** What every pattern display must do. */
public abstract class PatternDisplayContract extends PluginContract<PatternDisplay> {
  protected static final PanelSize PANEL = new PanelSize(322, 243);

  /** Every grey level, changing with each pixel, and unlike its mirror images. */
  public record Ramp(int start) implements Pattern {
    @Override
    public String name() {
      return "ramp $(x) 'from' " + start;
    }

    @Override
    public Role role() {
      return Role.CODE;
    }

    @Override
    public int level(int column, int row) {
      return (start + 127 * column + 31 * row) % 256;
    }
  }

  /** Settings under which it can show {@link #PANEL}. */
  protected abstract Settings settings();

  /** The grey levels that have reached the projector, row after row. */
  protected abstract byte[] projected() throws IOException;

  protected final PatternDisplay.Session open() {
    return service().open(PANEL, settings(), Progress.NONE);
  }

  protected final void assertShows(PatternDisplay.Session session, Pattern pattern)
      throws IOException {
    session.show(pattern, Progress.NONE);
    byte[] seen = projected();
    assertThat(seen).hasSize(PANEL.width() * PANEL.height());
    assertThat(
            IntStream.range(0, seen.length)
                .filter(
                    i -> (seen[i] & 0xFF) != pattern.level(i % PANEL.width(), i / PANEL.width()))
                .count())
        .as("wrong pixels of " + pattern.name())
        .isZero();
  }

  @Test
  public void showsEachPatternPixelForPixelBeforeItReturns() throws IOException {
    try (PatternDisplay.Session session = open()) {
      for (int start = 0; start < 5; start++) {
        assertShows(session, new Ramp(50 * start));
        assertThat(session.isShowing()).isTrue();
      }
    }
  }

  @Test
  public void canBeCancelledClosedTwiceAndLeavesNoProcess() {
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    Progress cancelled =
        new Progress() {
          @Override
          public void report(String task, int done, int total) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    PatternDisplay.Session session = open();
    assertThatThrownBy(() -> session.show(new Ramp(0), cancelled))
        .isInstanceOf(CancellationException.class);
    session.close();
    session.close();
    assertThat(session.isShowing()).isFalse();
    assertThatThrownBy(() -> session.show(new Ramp(0), Progress.NONE))
        .isInstanceOf(CancellationException.class);
    assertThat(ProcessHandle.current().children().filter(child -> !before.contains(child)))
        .isEmpty();
  }
}
