package org.chiefray.workflow.rig;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.imaging.Frame;
import org.chiefray.project.SavedScreen;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.RigSettings;

/** A screen and a camera in the scanner's place. */
record PhotographedScreen(SavedScreen screen) {
  /** The map holds a little way past the target, as a share of the target's size. */
  private static final double SAFE_BEYOND = 0.1;

  private static final double MOST_BEYOND_SHARE = 0.5;

  /** The screen that a recipe names, if any. */
  static Optional<PhotographedScreen> of(Recipe recipe) {
    return RigSettings.screen(recipe).map(PhotographedScreen::new);
  }

  /** The same frames, which are refused if the screen was measured at another size. */
  List<Frame> checked(List<Frame> frames) {
    return frames.stream().<Frame>map(frame -> new Photograph(frame, screen.photoSize())).toList();
  }

  Surface surface() {
    return new Surface("screen", Surface.MILLIMETRES, screen.map()::toScreenMm);
  }

  /** Doubts about the map, and about its use for these rays. */
  List<String> judge(FoundRays rays) {
    return Stream.concat(screen.warnings().stream(), judgeCover(rays).stream()).toList();
  }

  private Optional<String> judgeCover(FoundRays rays) {
    Point2 sizeMm = screen.measuredMm();
    long beyond =
        rays.labelled().stream()
            .map(blob -> screen.map().toScreenMm(blob.spot().middleScanPx()))
            .filter(
                mm ->
                    !(Math.max(
                            Math.abs(mm.x() / sizeMm.x() - 0.5),
                            Math.abs(mm.y() / sizeMm.y() - 0.5))
                        <= 0.5 + SAFE_BEYOND))
            .count();
    String finding =
        beyond
            + " of "
            + rays.labelled().size()
            + " blobs lie well outside the target that the screen was measured with, where the camera's distortion is a guess.";
    String advice = "Run chiefray screen measure on a target that covers the blobs.";
    if (beyond > MOST_BEYOND_SHARE * rays.labelled().size()) {
      throw new ChiefrayException(finding, advice);
    }
    return beyond == 0 ? Optional.empty() : Optional.of(finding + " " + advice);
  }

  /** A frame that refuses to be of another size than the screen's map is for. */
  private record Photograph(Frame frame, PanelSize size) implements Frame {
    @Override
    public String name() {
      return frame.name();
    }

    @Override
    public List<String> notes() {
      return frame.notes();
    }

    @Override
    public GreyImage read() {
      GreyImage image = frame.read();
      if (image.width() != size.width() || image.height() != size.height()) {
        throw new ChiefrayException(
            name()
                + " has "
                + image.width()
                + "x"
                + image.height()
                + " pixels, but the screen was measured at "
                + size
                + ".",
            "Take the target and the patterns with the same camera settings, and switch automatic rotation off.");
      }
      return image;
    }
  }
}
