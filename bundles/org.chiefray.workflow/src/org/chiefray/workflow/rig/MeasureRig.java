package org.chiefray.workflow.rig;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.api.Resolution;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.Json;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.profile.Dots;
import org.chiefray.profile.Hole;
import org.chiefray.profile.MaskScan;
import org.chiefray.profile.Measurement;
import org.chiefray.profile.RigProfile;
import org.chiefray.project.ProfileFile;
import org.chiefray.scans.Parallel;

/** Scans of masks in, a rig profile out. */
public final class MeasureRig {
  private static final double PITCH_TOLERANCE = 0.03;

  /** For a scan without a resolution: a mask fills much of it, with some tens of holes a side. */
  private static final double PITCHES_PER_SIDE = 30;

  private MeasureRig() {}

  /**
   * The files come in pairs: two scans of the first mask, a quarter turn apart, then two of the
   * next.
   */
  public static RigProfile run(
      List<Path> files, double pitchMm, OptionalDouble dpi, Progress progress) {
    checkPairs(files);
    List<MaskScan> scans =
        Parallel.map(
            "Finding pinholes",
            files.size(),
            2,
            progress,
            i -> read(files.get(i), pitchMm, dpi, progress));
    return Measurement.of(scans, pitchMm, progress);
  }

  /** Refuses an odd number of scans, and a name for the profile that could be a scan's. */
  public static Path checked(List<Path> scans, Path profile) {
    checkPairs(scans);
    if (!profile.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      throw new ChiefrayException(
          "The rig profile cannot be written as " + profile + ".", "End the name in .json.");
    }
    return profile;
  }

  /** A few lines for people. */
  public static String summary(RigProfile profile) {
    RigProfile.Scanner scanner = profile.scanner();
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "Scanner: stretch %+.3f %%, shear %+.2f mrad, scale uneven by %.2f %%.\n",
                100 * scanner.stretch(),
                1000 * scanner.shearRad(),
                100 * scanner.unevenness()));
    for (int mask = 0; mask < profile.masks().size(); mask++) {
      text.append(
          String.format(
              Locale.ROOT,
              "Mask %d: %d holes, misplaced by %.3f mm RMS, each measured to %.4f mm.\n",
              mask,
              profile.masks().get(mask).size(),
              profile.holeErrorMm(mask),
              profile.holeStdMm()));
    }
    return text.toString();
  }

  private static void checkPairs(List<Path> files) {
    if (files.isEmpty() || files.size() % 2 != 0) {
      throw new ChiefrayException(
          "There are " + files.size() + " scans, and each mask needs two.",
          "Give the two scans of the first mask, then the two of the next.");
    }
  }

  /** Writes it whole or not at all. */
  public static void save(RigProfile profile, Path file) {
    AtomicFiles.write(file, Json.text(ProfileFile.json(profile)));
  }

  private static MaskScan read(Path file, double pitchMm, OptionalDouble dpi, Progress progress) {
    GreyImage image = ImageFiles.read(file);
    Optional<Resolution> resolution =
        dpi.isPresent()
            ? Optional.of(new Resolution(dpi.getAsDouble(), dpi.getAsDouble()))
            : image.resolution();
    Surface glass = Surface.scanner(resolution);
    double pitchSamples =
        resolution
            .map(known -> pitchMm / 25.4 * known.xDpi())
            .orElse(image.width() / PITCHES_PER_SIDE);
    MaskScan seen =
        moved(
            new MaskScan(
                file.toString(), Dots.find(image, pitchSamples, file.toString(), progress)),
            glass.fromScanPx());
    double seenPitch = Measurement.pitchOf(seen);
    if (resolution.isEmpty()) {
      return moved(seen, place -> place.times(pitchMm / seenPitch));
    }
    if (Math.abs(seenPitch / pitchMm - 1) > PITCH_TOLERANCE) {
      throw new ChiefrayException(
          String.format(
              Locale.ROOT,
              "The pinholes in %s are %.2f mm apart, not %s.",
              file,
              seenPitch,
              pitchMm),
          "Correct --pitch, or give the scanner's true resolution with --dpi.");
    }
    return seen;
  }

  private static MaskScan moved(MaskScan scan, UnaryOperator<Point2> move) {
    return new MaskScan(
        scan.name(),
        scan.holes().stream()
            .map(hole -> new Hole(hole.column(), hole.row(), move.apply(hole.mm())))
            .toList());
  }
}
