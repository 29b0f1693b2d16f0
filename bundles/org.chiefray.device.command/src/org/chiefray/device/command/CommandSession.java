package org.chiefray.device.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.api.Progress;
import org.chiefray.files.AlikeFrames;
import org.chiefray.files.ArgumentList;
import org.chiefray.files.ExternalProgram;
import org.chiefray.files.OutputTail;
import org.chiefray.files.ScratchFolder;
import org.chiefray.imaging.ImageFiles;

/** Gives each run an empty folder, so that an earlier image is never taken for the new one. */
final class CommandSession implements AcquisitionDevice.Session {
  private final List<String> arguments;
  private final String ending;
  private final Duration limit;
  private final AlikeFrames alike = new AlikeFrames();

  CommandSession(List<String> arguments, String ending, Duration limit) {
    this.arguments = arguments;
    this.ending = ending;
    this.limit = limit;
  }

  @Override
  public GreyImage acquire(Pattern shown, Progress progress) {
    boolean toFile = ArgumentList.mentions(arguments, "output");
    String program = arguments.get(0);
    try (ScratchFolder scratch = new ScratchFolder()) {
      Path image = scratch.path().resolve("frame." + ending);
      OutputTail errors =
          ExternalProgram.run(
              ArgumentList.fill(
                  arguments, Map.of("output", image.toString(), "pattern", shown.name())),
              toFile ? ProcessBuilder.Redirect.DISCARD : ProcessBuilder.Redirect.to(image.toFile()),
              limit,
              progress);
      if (image.toFile().length() == 0) {
        throw new ChiefrayException(
            "The program "
                + program
                + " wrote nothing to "
                + (toFile ? "{output}." : "its standard output.")
                + errors.quoted(),
            "Put {output} where it expects a file name, or leave that out if it prints the image.");
      }
      return alike.checked(read(image, errors), "The image from " + program);
    }
  }

  private GreyImage read(Path image, OutputTail errors) {
    try {
      return ImageFiles.read(image);
    } catch (ChiefrayException e) {
      throw new ChiefrayException(
          "The program "
              + arguments.get(0)
              + " gave no whole image. "
              + e.problem()
              + errors.quoted(),
          "Make it write one PNG, TIFF, JPEG, PNM or BMP image and nothing else.",
          e);
    }
  }

  @Override
  public void close() {
    // Nothing is held between frames.
  }
}
