package org.chiefray.device.folder;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.chiefray.api.ChiefrayException;
import org.chiefray.files.AtomicFiles;

/** The visible files of a folder at one moment. */
record Listing(SortedMap<String, Stamp> files) {
  private static final Predicate<String> IMAGE =
      Pattern.compile("(?i)\\.(png|tiff?|jpe?g|p[gpn]m|bmp)$").asPredicate();
  private static final Predicate<String> TEMPORARY =
      Pattern.compile("(?i)^[.~]|\\.(tmp|temp|part|partial|crdownload)(\\.|$)").asPredicate();

  /** Changes when a file is written or replaced, but not when it is renamed. */
  record Stamp(long bytes, FileTime modified, String identity) {}

  static Listing of(Path folder) {
    SortedMap<String, Stamp> files = new TreeMap<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = entry.getFileName().toString();
        if (!TEMPORARY.test(name)) {
          stamp(entry).ifPresent(stamp -> files.put(name, stamp));
        }
      }
    } catch (DirectoryIteratorException e) {
      throw unreadable(folder, e.getCause());
    } catch (IOException e) {
      throw unreadable(folder, e);
    }
    return new Listing(files);
  }

  private static ChiefrayException unreadable(Path folder, IOException cause) {
    return new ChiefrayException(
        "Cannot watch " + folder + ": " + AtomicFiles.reason(cause) + ".",
        "Check that the folder is there and can be read.",
        cause);
  }

  private static Optional<Stamp> stamp(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return now.isRegularFile()
          ? Optional.of(
              new Stamp(now.size(), now.lastModifiedTime(), String.valueOf(now.fileKey())))
          : Optional.empty();
    } catch (IOException e) {
      // Renamed or removed while we looked: the next listing has the truth.
      return Optional.empty();
    }
  }

  /** The files that were written after an earlier listing. */
  Listing since(Listing earlier) {
    Set<Stamp> known = new HashSet<>(earlier.files.values());
    SortedMap<String, Stamp> written = new TreeMap<>(files);
    written.values().removeIf(known::contains);
    return new Listing(written);
  }

  Listing images() {
    SortedMap<String, Stamp> images = new TreeMap<>(files);
    images.keySet().removeIf(IMAGE.negate());
    return new Listing(images);
  }

  List<String> names() {
    return List.copyOf(files.keySet());
  }
}
