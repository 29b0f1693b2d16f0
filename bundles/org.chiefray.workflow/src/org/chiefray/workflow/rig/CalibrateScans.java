package org.chiefray.workflow.rig;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.chiefray.api.Beam;
import org.chiefray.api.ChiefRayExtractor;
import org.chiefray.api.Hit;
import org.chiefray.api.Lens;
import org.chiefray.api.Observation;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Resolution;
import org.chiefray.api.Solution;
import org.chiefray.imaging.Frame;
import org.chiefray.imaging.ScanFolder;
import org.chiefray.scans.lattice.Pinhole;
import org.chiefray.workflow.Calibration;
import org.chiefray.workflow.Coding;
import org.chiefray.workflow.Fitting;
import org.chiefray.workflow.Provenance;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.Services;

/** The main job: scans in, intrinsics out. */
public final class CalibrateScans {
  /** Rig and scanner agree on the millimetre to far better than this. */
  private static final double SCALE_TOLERANCE = 0.03;

  private final Recipe recipe;
  private final Services services;
  private final Progress progress;

  public CalibrateScans(Recipe recipe, Services services, Progress progress) {
    this.recipe = recipe;
    this.services = services;
    this.progress = progress;
  }

  /** Calibrates from a folder of images, or from one file of many pages. */
  public RigCalibration run(Path scans, PanelSize panel) {
    return run(ScanFolder.frames(scans), scans.toString(), panel);
  }

  /** Calibrates from frames, which messages call by a place. */
  public RigCalibration run(List<Frame> frames, String place, PanelSize panel) {
    FoundRays rays = findRays(frames, place, panel);
    return solve(rays, scanner(rays), place, Set.of());
  }

  /** The slow half. */
  public FoundRays findRays(List<Frame> frames, String place, PanelSize panel) {
    Coding coding = Coding.ofFrames(frames, place, panel, recipe, services);
    return new RayFinder(coding, recipe.configure(ChiefRayExtractor.class, services), progress)
        .find(frames);
  }

  /** The scanner, at the recipe's resolution or else the files'. */
  public Surface scanner(FoundRays rays) {
    OptionalDouble dpi = recipe.dpi();
    return Surface.scanner(
        dpi.isPresent()
            ? Optional.of(new Resolution(dpi.getAsDouble(), dpi.getAsDouble()))
            : rays.resolution());
  }

  /**
   * The quick half.
   *
   * @param excluded indices into {@link FoundRays#labelled} that the user wants left out
   */
  public RigCalibration solve(
      FoundRays rays, Surface surface, String place, Set<Integer> excluded) {
    int masks = rays.maskCount();
    List<String> planes =
        new ArrayList<>(IntStream.range(0, masks).mapToObj(mask -> "mask " + mask).toList());
    planes.add(surface.name());
    List<String> units = new ArrayList<>(Collections.nCopies(masks, Surface.MILLIMETRES));
    units.add(surface.unit());
    List<Observation> observations =
        rays.labelled().stream().map(blob -> observation(blob, surface, masks)).toList();
    Calibration fitted =
        new Fitting(recipe, services, progress)
            .fit(
                new Problem(
                    rays.panel(), planes, observations, recipe.distortion().first(), excluded),
                units,
                new Provenance("calibrate", List.of(place), recipe, rays.services()),
                rays.warnings());
    List<String> warnings = new ArrayList<>(fitted.warnings());
    judgeScale(surface, fitted.solution()).ifPresent(warnings::add);
    return new RigCalibration(
        rays,
        new Calibration(fitted.problem(), fitted.solution(), units, fitted.provenance(), warnings));
  }

  private Observation observation(BlobRay blob, Surface surface, int surfacePlane) {
    Pinhole hole = blob.pinhole().orElseThrow();
    Beam beam = blob.beamScanPx().orElseThrow().landingIn(surface.fromScanPx());
    Hit onMask =
        new Hit(hole.mask(), new Point2(hole.column(), hole.row()).times(recipe.pitchMm()));
    return new Observation(
        beam.chief().projectorPx(),
        List.of(onMask, new Hit(surfacePlane, beam.chief().landing())),
        Optional.of(beam));
  }

  private Optional<String> judgeScale(Surface surface, Solution solution) {
    if (!surface.unit().equals(Surface.MILLIMETRES)) {
      return Optional.of(
          "The scans state no resolution, so the scanner's pose is in samples, not millimetres. The intrinsics do not need it if the samples are square; give --dpi to have the pose in millimetres.");
    }
    return solution
        .lens()
        .map(Lens::surfaceScale)
        .filter(scale -> Math.abs(scale - 1) > SCALE_TOLERANCE)
        .map(
            scale ->
                String.format(
                    Locale.ROOT,
                    "The pitch or the resolution is wrong: by the %s's scale, the pinholes are %.2f mm apart, not %s. The intrinsics do not depend on it, but the poses do; correct --pitch or --dpi.",
                    surface.name(),
                    recipe.pitchMm() / scale,
                    recipe.pitchMm()));
  }
}
