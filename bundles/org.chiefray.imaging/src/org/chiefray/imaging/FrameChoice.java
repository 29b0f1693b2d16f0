package org.chiefray.imaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.chiefray.api.ChiefrayException;

/** Tells a capture's frames from the other pictures in its folder, by their names. */
final class FrameChoice {
  /** With fewer alike than this, names are no evidence that the rest are strays. */
  static final int MIN_SERIES = 8;

  private final Path folder;
  private final List<PictureName> kept;
  private final List<ScanFolder.LeftOut> leftOut = new ArrayList<>();

  FrameChoice(Path folder, List<PictureName> pictures) {
    this.folder = folder;
    kept = new ArrayList<>(pictures);
    kept.sort(PictureName.ORDER.thenComparing(PictureName::file));
    dropStrays();
    dropSecondFormats();
    dropCopies();
    // Named for what they show, these two would sort out of their places.
    kept.sort(Comparator.comparingInt(FrameChoice::closingPlace));
  }

  List<PictureName> frames() {
    return List.copyOf(kept);
  }

  List<ScanFolder.LeftOut> leftOut() {
    return List.copyOf(leftOut);
  }

  /** 1 for a picture called white, 2 for one called black, and 0 for any other. */
  static int closingPlace(PictureName name) {
    if (name.shape().contains("#")) {
      return 0;
    }
    return name.parts().contains("white") ? 1 : name.parts().contains("black") ? 2 : 0;
  }

  private void dropStrays() {
    Collection<List<PictureName>> all = groups(PictureName::series);
    List<PictureName> main = largest(all);
    if (main.size() < MIN_SERIES) {
      return;
    }
    String reason = "its name is not of the series " + span(main);
    for (List<PictureName> series : all) {
      // Columns and rows may well be two series of one capture, but not in two formats.
      if (series.size() * 3 < main.size() || series.size() < MIN_SERIES / 2) {
        drop(series, name -> closingPlace(name) == 0, reason);
      } else if (Collections.disjoint(formats(series), formats(main))) {
        throw ambiguous("two series of pictures, " + span(main) + " and " + span(series));
      }
    }
    List<PictureName> usual = largest(groups(PictureName::format));
    Set<List<String>> shapes = usual.stream().map(PictureName::shape).collect(Collectors.toSet());
    drop(kept, name -> !shapes.contains(name.shape()) && closingPlace(name) == 0, reason);
    // Programs count on from an unnumbered first scan with 1 or 2, never with 0.
    List<String> second = main.get(1).parts();
    if (!main.get(0).shape().contains("#") && second.get(second.size() - 1).equals("0")) {
      drop(kept, main.get(0)::equals, "it has no number, and the series starts at 0");
    }
  }

  private void dropSecondFormats() {
    Collection<List<PictureName>> frames = groups(PictureName::parts);
    if (frames.size() == kept.size()) {
      return;
    }
    for (int format : formats(kept)) {
      if (frames.stream()
          .allMatch(same -> same.stream().filter(name -> name.format() == format).count() == 1)) {
        drop(kept, name -> name.format() != format, "the same frame is there in another format");
        return;
      }
    }
    List<PictureName> same = largest(frames);
    throw ambiguous("both " + same.get(0) + " and " + same.get(1) + " for one frame");
  }

  /** Such as "07 (1)" or "07 - Copy" after "07", in a series where no other name is like that. */
  private void dropCopies() {
    List<PictureName> usual = largest(groups(PictureName::shape));
    if (usual.size() < MIN_SERIES || usual.size() * 4 < kept.size() * 3) {
      return;
    }
    for (int i = kept.size() - 1; i > 0; i--) {
      PictureName name = kept.get(i);
      int length = usual.get(0).parts().size();
      if (name.parts().size() <= length) {
        continue;
      }
      for (PictureName original : usual) {
        if (name.parts().subList(0, length).equals(original.parts())) {
          if (!sameBytes(original, name)) {
            throw ambiguous("both " + original + " and " + name + " for one frame");
          }
          drop(kept, name::equals, "it is a copy of " + original);
        }
      }
    }
  }

  private static boolean sameBytes(PictureName one, PictureName other) {
    try {
      return Files.isRegularFile(one.file())
          && Files.isRegularFile(other.file())
          && Files.mismatch(one.file(), other.file()) < 0;
    } catch (IOException e) {
      return false;
    }
  }

  private void drop(List<PictureName> among, Predicate<PictureName> which, String reason) {
    List<PictureName> dropped = among.stream().filter(which).toList();
    dropped.forEach(name -> leftOut.add(new ScanFolder.LeftOut(name.toString(), reason)));
    kept.removeAll(new HashSet<>(dropped));
  }

  private <K> Collection<List<PictureName>> groups(Function<PictureName, K> key) {
    Map<K, List<PictureName>> groups = new LinkedHashMap<>();
    kept.forEach(name -> groups.computeIfAbsent(key.apply(name), k -> new ArrayList<>()).add(name));
    return groups.values();
  }

  private static List<PictureName> largest(Collection<List<PictureName>> groups) {
    return Collections.max(groups, Comparator.comparingInt(List::size));
  }

  private static List<Integer> formats(List<PictureName> names) {
    return names.stream().map(PictureName::format).distinct().sorted().toList();
  }

  private static String span(List<PictureName> series) {
    return series.get(0) + " to " + series.get(series.size() - 1);
  }

  private ChiefrayException ambiguous(String what) {
    return new ChiefrayException(
        folder + " holds " + what + ".", "Move what is not part of the capture out of the folder.");
  }
}
