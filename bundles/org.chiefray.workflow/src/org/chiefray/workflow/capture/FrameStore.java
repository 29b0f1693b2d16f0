package org.chiefray.workflow.capture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Progress;
import org.chiefray.files.AtomicFiles;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.workflow.PatternImages;

/**
 * The frames of a locked folder. A frame is written under a hidden name, entered in the manifest,
 * and only then given its name. So whenever the process dies, each visible frame is in the
 * manifest, and each that the manifest lists is whole.
 */
final class FrameStore {
  private static final String PENDING = ".pending-";
  private static final String SET_ASIDE = "set-aside";

  private final Path folder;
  private final CapturePlan plan;
  private final CaptureListener listener;
  private CaptureManifest manifest;

  /** Completes what a killed run left half done, and keeps the frames that are intact. */
  FrameStore(
      Path folder,
      CapturePlan plan,
      List<StoredFrame> listed,
      CaptureListener listener,
      Progress progress) {
    this.folder = folder;
    this.plan = plan;
    this.listener = listener;
    List<StoredFrame> intact = new ArrayList<>();
    for (StoredFrame frame : listed) {
      progress.checkCancelled();
      progress.report("Verifying frames", intact.size(), listed.size());
      Path pending = folder.resolve(PENDING + frame.file());
      if (Files.exists(pending) && StoredFrame.checksum(pending).equals(frame.sha256())) {
        publish(frame);
      }
      if (frame.isIntactIn(folder)) {
        intact.add(frame);
      } else {
        listener.notice(frame.file() + " is missing or has changed, and will be taken again.");
      }
    }
    names(folder).stream()
        .filter(name -> name.matches("\\.pending-\\d+\\.png|\\.chiefray-[-0-9a-f]+\\.partial"))
        .forEach(name -> folder.resolve(name).toFile().delete());
    manifest = plan.manifest(intact);
  }

  /** Refuses a folder with frames or pictures, which a new capture would hide or mix with. */
  static void requireUnused(Path folder) {
    Optional<CaptureManifest> earlier =
        CaptureManifest.find(folder).filter(found -> !found.frames().isEmpty());
    if (earlier.isPresent()) {
      throw new ChiefrayException(
          folder
              + " already holds a capture, with "
              + earlier.get().frames().size()
              + " of "
              + earlier.get().frameCount()
              + " frames.",
          earlier.get().finished()
              ? "Choose another folder."
              : "Go on with --resume, or choose another folder.");
    }
    for (String name : names(folder)) {
      if (name.matches("(?i)[^.].*\\.(png|tiff?|jpe?g|p[bgpn]m|bmp)")) {
        throw new ChiefrayException(
            folder + " already holds pictures, such as " + name + ", that no manifest lists.",
            "Choose an empty folder.");
      }
    }
  }

  private static List<String> names(Path folder) {
    String[] names = folder.toFile().list();
    return names == null ? List.of() : Arrays.stream(names).sorted().toList();
  }

  CaptureManifest manifest() {
    return manifest;
  }

  boolean has(int index) {
    return manifest.frame(index).isPresent();
  }

  GreyImage read(int index) {
    return ImageFiles.read(folder.resolve(manifest.frame(index).orElseThrow().file()));
  }

  /** Adds frames, by their places in the sequence: all of them or none. */
  void put(Map<Integer, GreyImage> images) {
    List<StoredFrame> added = new ArrayList<>();
    images.forEach(
        (index, image) -> {
          String name = PatternImages.fileName(index, plan.sequence());
          Path pending = folder.resolve(PENDING + name);
          ImageFiles.write(pending, image);
          added.add(
              new StoredFrame(
                  index, name, plan.pattern(index).name(), StoredFrame.checksum(pending)));
        });
    CaptureManifest grown =
        manifest.withFrames(
            Stream.concat(
                    manifest.frames().stream().filter(old -> !images.containsKey(old.index())),
                    added.stream())
                .toList());
    grown.write(folder);
    manifest = grown;
    added.forEach(this::publish);
  }

  private void publish(StoredFrame frame) {
    Path file = folder.resolve(frame.file());
    try {
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        Path aside = Files.createDirectories(folder.resolve(SET_ASIDE)).resolve(frame.file());
        for (int copy = 2; Files.exists(aside, LinkOption.NOFOLLOW_LINKS); copy++) {
          aside = aside.resolveSibling(copy + "-" + frame.file());
        }
        Files.move(file, aside);
        listener.notice("Moved the earlier " + frame.file() + " to " + aside + ".");
      }
      Files.move(folder.resolve(PENDING + frame.file()), file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new ChiefrayException(
          "Cannot write " + file + ": " + AtomicFiles.reason(e) + ".",
          "Check that the folder is writable and that its disk has room.",
          e);
    }
  }

  /** Warns if the frames to come, each as large as one that is there, would not fit. */
  void checkRoom(int likeIndex) {
    long bytes = folder.resolve(manifest.frame(likeIndex).orElseThrow().file()).toFile().length();
    long needed = bytes * (manifest.frameCount() - manifest.frames().size());
    long free = folder.toFile().getUsableSpace();
    if (free < needed) {
      listener.notice(
          "The frames may need "
              + needed / 1_000_000
              + " MB more, and the disk of "
              + folder
              + " has "
              + free / 1_000_000
              + " MB free.");
    }
  }
}
