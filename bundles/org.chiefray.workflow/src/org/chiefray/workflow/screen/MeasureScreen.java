package org.chiefray.workflow.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.board.Board;
import org.chiefray.board.Corner;
import org.chiefray.board.CornerFinder;
import org.chiefray.board.Sighting;
import org.chiefray.files.Grid;
import org.chiefray.geometry.ScreenFit;
import org.chiefray.geometry.ScreenMap;
import org.chiefray.geometry.Statistics;
import org.chiefray.project.SavedScreen;

/** Fits the map from camera to screen to one photograph of the target. */
public final class MeasureScreen {
  /** The map has 13 unknowns, and must be overdetermined for its misses to mean anything. */
  private static final int LEAST_CORNERS = 25;

  /**
   * Misses as shares of the target's diagonal: past the first the map is weak, past the second
   * wrong.
   */
  private static final double WEAK_SHARE = 2e-4;

  private static final double WRONG_SHARE = 2e-3;
  private static final double STRAY_RATIO = 5;

  private final Board target;
  private final String name;
  private final Point2 middlePx;
  private final Progress progress;

  private MeasureScreen(Board target, String name, Point2 middlePx, Progress progress) {
    this.target = target;
    this.name = name;
    this.middlePx = middlePx;
    this.progress = progress;
  }

  /** Messages call the photograph by a name. A target that overfills it is measured in part. */
  public static SavedScreen run(
      GreyImage photograph, String name, Board target, Progress progress) {
    PanelSize size = sizeOf(photograph, name);
    progress.report("Finding the target", 0, 1);
    Sighting sighting =
        CornerFinder.find(photograph, target.corners(), progress)
            .or(() -> CornerFinder.findAny(photograph))
            .orElseThrow(
                () ->
                    new ChiefrayException(
                        "No checkerboard is to be found in " + name + ".",
                        "Photograph the printed target on the screen, in focus and in even light."));
    progress.report("Finding the target", 1, 1);
    return new MeasureScreen(
            target, name, new Point2(size.width() - 1, size.height() - 1).times(0.5), progress)
        .measure(sighting, size);
  }

  private static PanelSize sizeOf(GreyImage photograph, String name) {
    try {
      return new PanelSize(photograph.width(), photograph.height());
    } catch (ChiefrayException outside) {
      throw new ChiefrayException(
          name + " has " + photograph.width() + "x" + photograph.height() + " pixels.",
          "Use a photograph with sides from 16 to 16384.",
          outside);
    }
  }

  private SavedScreen measure(Sighting sighting, PanelSize size) {
    Grid seen = sighting.size();
    List<String> warnings = new ArrayList<>();
    boolean whole = seen.equals(target.corners());
    if (target.squareMm().x() != target.squareMm().y()
        && (!whole || seen.columns() == seen.rows())) {
      throw new ChiefrayException(
          "The squares' width and height differ, but " + name + " does not tell which is which.",
          "Photograph the whole of a target that has more corners one way than the other.");
    }
    if (!whole) {
      warnings.add(
          "A block of "
              + seen
              + " corners was found and used, not the "
              + target.corners()
              + " of --board. Check that --square is this target's.");
    }
    ScreenMap first = fit(sighting.corners());
    double limitMm = STRAY_RATIO * Statistics.median(missesMm(first, sighting.corners()));
    List<Corner> kept =
        sighting.corners().stream().filter(corner -> missMm(first, corner) <= limitMm).toList();
    ScreenMap map = fit(kept);
    Point2 measuredMm = target.toMm(new Point2(seen.columns() - 1, seen.rows() - 1));
    double rmsMm = Statistics.rms(missesMm(map, kept));
    String finding =
        String.format(
            Locale.ROOT, "The map misses the target's corners in %s by %.2f mm RMS.", name, rmsMm);
    String advice = "Press the print flat against the screen, and photograph it again.";
    if (!(rmsMm < WRONG_SHARE * measuredMm.length())) {
      throw new ChiefrayException(finding, advice);
    }
    if (rmsMm > WEAK_SHARE * measuredMm.length()) {
      warnings.add(finding + " " + advice);
    }
    return new SavedScreen(size, map, measuredMm, rmsMm, warnings);
  }

  private ScreenMap fit(List<Corner> corners) {
    Optional<ScreenMap> map =
        corners.size() < LEAST_CORNERS
            ? Optional.empty()
            : ScreenFit.of(
                corners.stream().map(Corner::photoPx).toList(),
                corners.stream().map(Corner::squares).map(target::toMm).toList(),
                middlePx,
                progress);
    return map.orElseThrow(
        () ->
            new ChiefrayException(
                "The " + corners.size() + " corners in " + name + " do not fix the map.",
                "Use a target with a hundred corners or more."));
  }

  private double[] missesMm(ScreenMap map, List<Corner> corners) {
    return corners.stream().mapToDouble(corner -> missMm(map, corner)).toArray();
  }

  private double missMm(ScreenMap map, Corner corner) {
    return map.toScreenMm(corner.photoPx()).distanceTo(target.toMm(corner.squares()));
  }
}
