package org.chiefray.tests.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.workflow.capture.RigReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RigCheckTest {
  @TempDir Path folder;

  private static RigReport check(Lab lab) {
    return lab.capture().check(Lab.request("gray"));
  }

  /** White on the columns from one on, as if the other holes were out of the beam. */
  private static Lab litFrom(int firstColumn) {
    Lab lab = new Lab("slip=1");
    lab.frames = (pattern, times) -> lab.frame(new Cut(pattern, firstColumn));
    return lab;
  }

  private record Cut(Pattern whole, int firstColumn) implements Pattern {
    @Override
    public String name() {
      return whole.name();
    }

    @Override
    public Role role() {
      return whole.role();
    }

    @Override
    public int level(int column, int row) {
      return column < firstColumn ? 0 : whole.level(column, row);
    }
  }

  @Test
  void aGoodRigPassesInTwoScans() {
    Lab lab = new Lab("slip=1");
    RigReport report = check(lab);
    assertThat(report.blobsPerMask()).hasSize(2).allMatch(count -> count > 80);
    assertThat(report.warnings()).isEmpty();
    assertThat(lab.asked)
        .extracting(Pattern::role)
        .containsExactly(Pattern.Role.WHITE, Pattern.Role.BLACK);
  }

  @Test
  void saysWhatToChangeWhenBlobsOverlapOrClip() {
    assertThatThrownBy(() -> check(new Lab("pupil=13", "dpi=50")))
        .hasMessageContainingAll("run together", "nearer to the masks");
    Lab lab = new Lab("slip=1");
    lab.frames = (pattern, times) -> brightened(lab.frame(pattern));
    assertThatThrownBy(() -> check(lab)).hasMessageContainingAll("overexposed", "Lower");
  }

  private static GreyImage brightened(GreyImage frame) {
    short[] samples = new short[frame.width() * frame.height()];
    for (int i = 0; i < samples.length; i++) {
      samples[i] =
          (short)
              Math.min(GreyImage.FULL_SCALE, 4 * frame.at(i % frame.width(), i / frame.width()));
    }
    return new GreyImage(frame.width(), frame.height(), frame.bits(), samples, frame.resolution());
  }

  @Test
  void saysWhenAMaskIsOutOfTheBeam() {
    assertThatThrownBy(() -> check(litFrom(400))).hasMessageContainingAll("only one mask", "Slide");
  }

  @Test
  void aFailedCheckStoresNoFrameAndTheSameCommandWorksAfterwards() {
    assertThatThrownBy(() -> litFrom(800).capture().run(Lab.request("compact"), folder))
        .isInstanceOf(ChiefrayException.class);
    assertThat(folder.toFile().list()).noneMatch(name -> name.endsWith(".png"));
    assertThat(
            new Lab("slip=1").capture().run(Lab.request("compact"), folder).manifest().finished())
        .isTrue();
  }
}
