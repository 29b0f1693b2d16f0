package org.chiefray.device.folder;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.api.Progress;
import org.chiefray.files.AlikeFrames;
import org.chiefray.files.Waiting;
import org.chiefray.imaging.ImageFiles;

/** Polls, because change notices are lost on network shares. It only ever reads. */
final class FolderSession implements AcquisitionDevice.Session {
  private static final Duration POLL = Duration.ofMillis(100);

  private final Path folder;
  private final Duration settle;
  private final Duration limit;
  private final AlikeFrames alike = new AlikeFrames();

  FolderSession(Path folder, Duration settle, Duration limit) {
    this.folder = folder;
    this.settle = settle;
    this.limit = limit;
  }

  @Override
  public GreyImage acquire(Pattern shown, Progress progress) {
    progress.checkCancelled();
    // Listed now and not on opening: a file from between two frames shows an unknown pattern.
    Listing before = Listing.of(folder);
    String prompt =
        "Press Scan or the shutter once for \"" + shown.name() + "\", saving into " + folder;
    progress.tell(prompt + ".");
    Listing seen = before.since(before);
    String trouble = "";
    long start = System.nanoTime();
    long quietSince = start;
    while (System.nanoTime() - start < limit.toNanos()) {
      Waiting.pause(POLL, progress);
      Listing fresh = Listing.of(folder).since(before);
      Listing images = fresh.images();
      String earlierTrouble = trouble;
      if (!images.equals(seen)) {
        seen = images;
        quietSince = System.nanoTime();
      } else if (System.nanoTime() - quietSince >= settle.toNanos()) {
        quietSince = System.nanoTime();
        if (!images.names().isEmpty()) {
          Path file = only(images);
          Optional<GreyImage> frame = Optional.empty();
          try {
            frame = Optional.of(ImageFiles.read(file));
          } catch (ChiefrayException e) {
            // The writer may only have paused, or may still hold a lock.
            trouble = " " + e.problem();
          }
          if (frame.isPresent() && Listing.of(folder).since(before).images().equals(images)) {
            GreyImage checked = alike.checked(frame.get(), "The file " + file);
            progress.report(prompt, 1, 1);
            return checked;
          }
        } else if (!fresh.names().isEmpty()) {
          trouble = " " + fresh.names().get(0) + " is not PNG, TIFF, JPEG, PNM or BMP.";
        }
      }
      if (!trouble.equals(earlierTrouble)) {
        progress.tell(prompt + ". Still waiting:" + trouble);
      }
    }
    throw new ChiefrayException(
        "No whole image arrived in " + folder + " within " + limit.toSeconds() + " s." + trouble,
        "Check where and in which format the software saves, or raise watched-folder.timeout.");
  }

  private Path only(Listing images) {
    List<String> names = images.names();
    if (names.size() > 1) {
      throw new ChiefrayException(
          names.size()
              + " new images arrived in "
              + folder
              + " for one pattern, such as "
              + names.get(0)
              + " and "
              + names.get(1)
              + ".",
          "Scan once for each pattern, with previews and splitting into several images switched off.");
    }
    return folder.resolve(names.get(0));
  }

  @Override
  public void close() {
    // Nothing is held between frames.
  }
}
