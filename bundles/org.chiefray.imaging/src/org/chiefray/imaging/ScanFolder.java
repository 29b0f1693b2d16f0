package org.chiefray.imaging;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.files.AtomicFiles;
import org.chiefray.imaging.formats.ImagePage;

/**
 * The frames of a capture, in order, and the pictures beside them that are not frames.
 *
 * @param frames never empty
 * @param leftOut only pictures; notes, hidden files and our own outputs are not worth a mention
 */
public record ScanFolder(List<Frame> frames, List<LeftOut> leftOut) {
  /** The most frames that a capture may have. */
  public static final int MAX_FRAMES = 2000;

  private static final int MAX_NAMED = 3;
  private static final Set<String> UNREAD_ENDINGS =
      Set.of(
          "pdf", "gif", "webp", "heic", "heif", "avif", "jp2", "jxl", "psd", "exr", "pam", "pfm",
          "dng", "cr2", "cr3", "nef", "arw", "raf", "orf", "rw2");

  /** A picture that is not a frame. The reason is a clause, such as "it is a copy of 07.png". */
  public record LeftOut(String name, String reason) {}

  /** Copies both lists. */
  public ScanFolder {
    frames = List.copyOf(frames);
    leftOut = List.copyOf(leftOut);
  }

  /** The frames of {@link #open}. The first carries the notes, so that they reach every result. */
  public static List<Frame> frames(Path source) {
    ScanFolder folder = open(source);
    List<Frame> frames = new ArrayList<>(folder.frames);
    frames.set(0, new NotedFrame(frames.get(0), folder.notes()));
    return List.copyOf(frames);
  }

  private record NotedFrame(Frame frame, List<String> notes) implements Frame {
    @Override
    public String name() {
      return frame.name();
    }

    @Override
    public GreyImage read() {
      return frame.read();
    }

    @Override
    public void read(RowSink sink) {
      frame.read(sink);
    }
  }

  /**
   * Lists a folder, or the pages of one file. No samples are read.
   *
   * @throws ChiefrayException if there are no frames or too many, or it is unclear which they are
   */
  public static ScanFolder open(Path source) {
    if (!Files.isDirectory(source)) {
      return new ScanFolder(List.copyOf(ImagePage.allOf(source)), List.of());
    }
    FrameChoice choice = new FrameChoice(source, pictures(source));
    List<PictureName> names = choice.frames();
    checkCount(source, names.size());
    List<Frame> frames = new ArrayList<>();
    List<LeftOut> leftOut = new ArrayList<>(choice.leftOut());
    List<List<ImagePage>> files = names.stream().map(name -> ImagePage.allOf(name.file())).toList();
    boolean besideBook =
        files.size() < FrameChoice.MIN_SERIES
            && files.stream().filter(pages -> pages.size() >= FrameChoice.MIN_SERIES).count() == 1;
    for (int i = 0; i < files.size(); i++) {
      PictureName name = names.get(i);
      if (besideBook && files.get(i).size() == 1 && standsAlone(name, names)) {
        leftOut.add(new LeftOut(name.toString(), "the frames are the pages of a TIFF"));
      } else {
        frames.addAll(files.get(i));
      }
    }
    checkCount(source, frames.size());
    return new ScanFolder(frames, leftOut);
  }

  /** A sentence for each reason why pictures were left out, for warnings and error messages. */
  public List<String> notes() {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    leftOut.forEach(
        picture ->
            byReason.computeIfAbsent(picture.reason, r -> new ArrayList<>()).add(picture.name));
    List<String> notes = new ArrayList<>();
    byReason.forEach(
        (reason, names) ->
            notes.add(
                "Left out "
                    + some(names)
                    + (names.size() > 1 ? "; for each, " : ": ")
                    + reason
                    + "."));
    return notes;
  }

  private static boolean standsAlone(PictureName name, List<PictureName> all) {
    return FrameChoice.closingPlace(name) == 0
        && all.stream().filter(other -> other.series().equals(name.series())).count() == 1;
  }

  private static List<PictureName> pictures(Path folder) {
    List<Path> entries = entries(folder);
    List<PictureName> files =
        entries.stream().filter(entry -> !Files.isDirectory(entry)).map(PictureName::of).toList();
    List<PictureName> pictures = files.stream().filter(PictureName::hasImageEnding).toList();
    List<String> unread =
        names(entries, entry -> UNREAD_ENDINGS.contains(PictureName.ending(entry)));
    if (pictures.size() < FrameChoice.MIN_SERIES && unread.size() >= FrameChoice.MIN_SERIES) {
      throw new ChiefrayException(
          folder + " holds " + some(unread) + ", of a kind that Chiefray does not read.",
          "Save the scans as PNG, TIFF, PNM, JPEG or BMP.");
    }
    if (pictures.size() < FrameChoice.MIN_SERIES) {
      // As from "scanimage > scan1".
      pictures =
          files.stream()
              .filter(name -> name.hasImageEnding() || ImagePage.isImage(name.file()))
              .toList();
    }
    if (pictures.isEmpty()) {
      List<String> inner = names(entries, Files::isDirectory);
      throw new ChiefrayException(
          folder + " holds no PNG, TIFF, PNM, JPEG or BMP images.",
          "Give the folder that holds the scans"
              + (inner.isEmpty() ? "." : "; those inside this one are " + some(inner) + "."));
    }
    return pictures;
  }

  private static List<Path> entries(Path folder) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> all = Files.newDirectoryStream(folder)) {
      for (Path entry : all) {
        String name = entry.getFileName().toString();
        if (!name.startsWith(".")
            && !name.startsWith("~")
            && !name.matches("(?i)(overlay|pupil)\\.png")) {
          entries.add(entry);
        }
      }
    } catch (IOException e) {
      throw new ChiefrayException(
          "Cannot read " + folder + ": " + AtomicFiles.reason(e) + ".",
          "Check that you may read the folder.",
          e);
    }
    return entries;
  }

  private static void checkCount(Path folder, int count) {
    if (count > MAX_FRAMES) {
      throw new ChiefrayException(
          folder + " holds " + count + " frames, past the limit of " + MAX_FRAMES + ".",
          "Keep each capture in a folder of its own.");
    }
  }

  private static List<String> names(List<Path> entries, Predicate<Path> which) {
    return entries.stream().filter(which).map(p -> p.getFileName().toString()).sorted().toList();
  }

  private static String some(List<String> names) {
    String first = String.join(", ", names.subList(0, Math.min(MAX_NAMED, names.size())));
    return names.size() > MAX_NAMED
        ? first + " and " + (names.size() - MAX_NAMED) + " more"
        : first;
  }
}
