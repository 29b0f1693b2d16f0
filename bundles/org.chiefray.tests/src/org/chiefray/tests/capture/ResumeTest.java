package org.chiefray.tests.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.capture.Capture;
import org.chiefray.workflow.capture.CaptureRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeTest {
  private static final CaptureRequest BARE = CaptureRequest.of(Optional.empty(), Recipe.DEFAULT);

  @TempDir Path folder;

  private void begin(int frames) {
    Lab lab = new Lab("slip=1");
    lab.stopAfterScans = frames;
    assertThatThrownBy(() -> lab.capture().run(Lab.request("compact"), folder))
        .isInstanceOf(CancellationException.class)
        .hasMessageContainingAll(frames + " of 18", "--resume");
  }

  @Test
  void keepsWhatIsIntactAndOverwritesNothing() throws IOException {
    begin(10);
    Files.writeString(folder.resolve("01.png"), "edited");
    Files.writeString(folder.resolve("12.png"), "the user's");
    Files.delete(folder.resolve("16.png"));
    // As after a death between the manifest and the frame's last name.
    Files.move(folder.resolve("07.png"), folder.resolve(".pending-07.png"));
    Files.writeString(folder.resolve(".pending-08.png"), "never entered");
    Lab lab = new Lab("slip=1");
    assertThat(lab.capture().resume(BARE, folder).kept()).isEqualTo(8);
    lab.assertTrueFrames(folder);
    assertThat(folder.resolve("set-aside/01.png")).hasContent("edited");
    assertThat(folder.resolve("set-aside/12.png")).hasContent("the user's");
    assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith(".pending"));
    assertThat(lab.capture().resume(BARE, folder).scans()).isZero();
  }

  @Test
  void noticesWhatHasMovedButNotANewSlip() throws IOException {
    begin(15);
    String manifest = Files.readString(folder.resolve("capture.json"));
    Lab still = new Lab("slip=1");
    Lab pushed = new Lab("slip=1");
    pushed.frames = (pattern, times) -> shifted(still.frame(pattern), 1, 1);
    assertThatThrownBy(() -> pushed.capture().resume(BARE, folder))
        .hasMessageContainingAll("has moved", "white scan");
    Lab turned = new Lab("slip=1");
    turned.frames = (pattern, times) -> still.frame(new Turned(pattern));
    assertThatThrownBy(() -> turned.capture().resume(BARE, folder))
        .hasMessageContainingAll("has moved", "stripes");
    assertThatThrownBy(() -> new Lab("slip=1", "exposure=0.6").capture().resume(BARE, folder))
        .hasMessageContaining("exposure has changed");
    assertThat(folder.resolve("capture.json")).hasContent(manifest);
    Lab slipped = new Lab("slip=1");
    slipped.frames = (pattern, times) -> shifted(still.frame(pattern), 0, 2);
    assertThat(slipped.capture().resume(BARE, folder).kept()).isEqualTo(15);
  }

  /** The projector has turned about its lens by two rows, which moves no blob. */
  private record Turned(Pattern of) implements Pattern {
    @Override
    public String name() {
      return "turned " + of.name();
    }

    @Override
    public Role role() {
      return of.role();
    }

    @Override
    public int level(int column, int row) {
      return of.level(column, Math.max(0, row - 2));
    }
  }

  private static GreyImage shifted(GreyImage frame, int right, int down) {
    short[] samples = new short[frame.width() * frame.height()];
    for (int i = 0; i < samples.length; i++) {
      samples[i] =
          (short)
              frame.at(
                  Math.max(0, i % frame.width() - right), Math.max(0, i / frame.width() - down));
    }
    return new GreyImage(frame.width(), frame.height(), frame.bits(), samples, frame.resolution());
  }

  @Test
  void refusesOtherCapturesPicturesAndContradictions() throws IOException {
    Capture capture = new Lab("slip=1").capture();
    Path own = Files.createDirectory(folder.resolve("own"));
    Files.writeString(own.resolve("00.png"), "the user's");
    assertThatThrownBy(() -> capture.resume(Lab.request("gray"), own))
        .hasMessageContaining("00.png");
    assertThat(own.toFile().list()).containsExactly("00.png");
    begin(3);
    assertThatThrownBy(() -> capture.run(Lab.request("compact"), folder))
        .hasMessageContainingAll("3 of 18", "--resume");
    assertThatThrownBy(() -> capture.resume(Lab.request("gray"), folder))
        .hasMessageContainingAll("gray", "compact");
  }

  @Test
  void refusesASecondCaptureInTheSameProcess() {
    Lab lab = new Lab("slip=1");
    lab.frames =
        (pattern, times) -> {
          lab.capture().resume(BARE, folder);
          return lab.frame(pattern);
        };
    assertThatThrownBy(() -> lab.capture().run(Lab.request("compact"), folder))
        .hasMessageContaining("Another capture");
  }
}
