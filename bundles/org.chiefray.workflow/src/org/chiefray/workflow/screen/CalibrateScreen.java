package org.chiefray.workflow.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.imaging.Frame;
import org.chiefray.project.SavedScreen;
import org.chiefray.workflow.Calibration;
import org.chiefray.workflow.Services;
import org.chiefray.workflow.capture.ScanInput;
import org.chiefray.workflow.rig.CalibrateScans;
import org.chiefray.workflow.rig.FoundRays;
import org.chiefray.workflow.rig.RigCalibration;
import org.chiefray.workflow.rig.Surface;

/** The main job, on photographs of a screen in place of scans. */
public final class CalibrateScreen {
  /** The map holds a little way past the target, as a share of the target's size. */
  private static final double SAFE_BEYOND = 0.1;

  private static final double MOST_BEYOND_SHARE = 0.5;

  private CalibrateScreen() {}

  /** The photographs must be from the camera, and the place, that the screen was measured with. */
  public static RigCalibration run(
      ScanInput input, SavedScreen screen, Services services, Progress progress) {
    CalibrateScans job = new CalibrateScans(input.recipe(), services, progress);
    List<Frame> frames =
        input.frames().stream()
            .<Frame>map(frame -> new Photograph(frame, screen.photoSize()))
            .toList();
    FoundRays rays = job.findRays(frames, input.place(), input.panel());
    List<String> warnings = new ArrayList<>(screen.warnings());
    judgeCover(rays, screen).ifPresent(warnings::add);
    Calibration fitted =
        job.solve(
                rays,
                new Surface("screen", Surface.MILLIMETRES, screen.map()::toScreenMm),
                input.place(),
                Set.of())
            .calibration();
    warnings.addAll(fitted.warnings());
    return new RigCalibration(rays, fitted.withWarnings(warnings));
  }

  private static Optional<String> judgeCover(FoundRays rays, SavedScreen screen) {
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
