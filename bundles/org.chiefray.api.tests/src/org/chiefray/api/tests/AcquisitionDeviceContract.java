package org.chiefray.api.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ShortBuffer;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.GreyImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.junit.jupiter.api.Test;

/** What every acquisition device must do. */
public abstract class AcquisitionDeviceContract extends PluginContract<AcquisitionDevice> {
  protected static final PanelSize PANEL = new PanelSize(800, 600);

  /** A pattern of one grey level. */
  public record Plain(String name, Pattern.Role role, int grey) implements Pattern {
    public static final Plain WHITE = new Plain("white", Pattern.Role.WHITE, 255);
    public static final Plain BLACK = new Plain("black", Pattern.Role.BLACK, 0);

    @Override
    public int level(int column, int row) {
      return grey;
    }
  }

  /** Progress whose user has already asked to stop. */
  public static final Progress CANCELLED =
      new Progress() {
        @Override
        public void report(String task, int done, int total) {}

        @Override
        public boolean isCancelled() {
          return true;
        }
      };

  /** Settings that reach a working unit, whose frames are not all one level. */
  protected abstract Settings settings();

  /** Takes a frame. Override it where someone has to press a button meanwhile. */
  protected GreyImage acquire(AcquisitionDevice.Session session, Pattern shown) {
    return session.acquire(shown, Progress.NONE);
  }

  private AcquisitionDevice.Session open() {
    return service().open(PANEL, settings(), Progress.NONE);
  }

  @Test
  public void framesOfOneSessionAreAlike() {
    try (AcquisitionDevice.Session session = open()) {
      GreyImage first = acquire(session, Plain.WHITE);
      GreyImage second = acquire(session, Plain.BLACK);
      assertThat(second)
          .extracting(GreyImage::width, GreyImage::height, GreyImage::bits, GreyImage::resolution)
          .containsExactly(first.width(), first.height(), first.bits(), first.resolution());
      ShortBuffer samples = first.samples();
      assertThat(
              IntStream.range(0, samples.limit()).anyMatch(i -> samples.get(i) != samples.get(0)))
          .isTrue();
    }
  }

  @Test
  public void aCancelledFrameLeavesTheSessionUsable() {
    try (AcquisitionDevice.Session session = open()) {
      assertThatThrownBy(() -> session.acquire(Plain.WHITE, CANCELLED))
          .isInstanceOf(CancellationException.class);
      assertThat(acquire(session, Plain.WHITE).width()).isPositive();
    }
  }

  @Test
  public void closingFreesTheUnitAndMayBeRepeated() {
    AcquisitionDevice.Session first = open();
    first.close();
    first.close();
    try (AcquisitionDevice.Session second = open()) {
      assertThat(acquire(second, Plain.WHITE).width()).isPositive();
    }
  }
}
