package org.chiefray.display.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternDisplay;
import org.chiefray.api.Progress;
import org.chiefray.files.ArgumentList;
import org.chiefray.files.ExternalProgram;
import org.chiefray.files.ScratchFolder;
import org.chiefray.imaging.ImageFiles;

/** Gives each image a new name and keeps it, since viewers cache by name and may read late. */
final class CommandSession implements PatternDisplay.Session {
  private final PanelSize panel;
  private final List<String> arguments;
  private final Duration limit;
  private final ScratchFolder scratch = new ScratchFolder();
  private int shown;
  private volatile boolean closed;

  CommandSession(PanelSize panel, List<String> arguments, Duration limit) {
    this.panel = panel;
    this.arguments = arguments;
    this.limit = limit;
  }

  @Override
  public void show(Pattern pattern, Progress progress) {
    if (closed) {
      throw new CancellationException("The display is closed.");
    }
    byte[] levels = PatternDisplay.levels(pattern, panel);
    short[] samples = new short[levels.length];
    for (int i = 0; i < levels.length; i++) {
      samples[i] = (short) (257 * (levels[i] & 0xFF));
    }
    Path image = scratch.path().resolve("pattern-" + shown++ + ".png");
    ImageFiles.write(
        image, new GreyImage(panel.width(), panel.height(), 8, samples, Optional.empty()));
    ExternalProgram.run(
        ArgumentList.fill(arguments, Map.of("image", image.toString(), "pattern", pattern.name())),
        ProcessBuilder.Redirect.DISCARD,
        limit,
        progress);
  }

  @Override
  public boolean isShowing() {
    return !closed;
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      scratch.close();
    }
  }
}
