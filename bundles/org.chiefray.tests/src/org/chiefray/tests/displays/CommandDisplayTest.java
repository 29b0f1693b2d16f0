package org.chiefray.tests.displays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.chiefray.api.GreyImage;
import org.chiefray.api.PatternDisplay;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.api.tests.PatternDisplayContract;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.tests.Live;
import org.chiefray.tests.devices.Devices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandDisplayTest extends PatternDisplayContract {
  @TempDir Path folder;

  @Override
  protected PatternDisplay service() {
    return Live.services().get(PatternDisplay.class, "display-command");
  }

  private Settings running(String line) {
    return Devices.with(service(), Settings.DEFAULTS, "run=" + line);
  }

  @Override
  protected Settings settings() {
    return running("cp {image} '" + folder.resolve("on the wall.png") + "'");
  }

  @Override
  protected byte[] projected() {
    GreyImage image = ImageFiles.read(folder.resolve("on the wall.png"));
    byte[] levels = new byte[image.width() * image.height()];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (byte) (image.at(i % image.width(), i / image.width()) / 257);
    }
    return levels;
  }

  @Test
  void passesAPatternsNameAsOneArgument() {
    try (PatternDisplay.Session session =
        service().open(PANEL, running("touch '" + folder + "/{pattern}'"), Progress.NONE)) {
      session.show(new Ramp(1), Progress.NONE);
    }
    assertThat(folder.toFile().list()).containsExactly(new Ramp(1).name());
  }

  @Test
  void explainsAMissingOrFailingProgram() {
    assertThatThrownBy(() -> service().open(PANEL, Settings.DEFAULTS, Progress.NONE))
        .hasMessageContaining("display-command.run");
    try (PatternDisplay.Session session =
        service().open(PANEL, running("false {image}"), Progress.NONE)) {
      assertThatThrownBy(() -> session.show(new Ramp(1), Progress.NONE))
          .hasMessageContaining("status 1");
    }
  }
}
