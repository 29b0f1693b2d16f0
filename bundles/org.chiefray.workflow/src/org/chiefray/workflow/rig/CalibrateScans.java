package org.chiefray.workflow.rig;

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
import org.chiefray.workflow.Calibration;
import org.chiefray.workflow.Coding;
import org.chiefray.workflow.Fitting;
import org.chiefray.workflow.Provenance;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.RigSettings;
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

  /** Calibrates from frames, which messages call by a place. */
  public RigCalibration run(List<Frame> frames, String place, PanelSize panel) {
    FoundRays rays = findRays(frames, place, panel);
    return solve(rays, place, Set.of());
  }

  /** The slow half. */
  public FoundRays findRays(List<Frame> frames, String place, PanelSize panel) {
    // A bad profile is refused before the scans are read.
    RigSettings.profile(recipe);
    List<Frame> checked =
        PhotographedScreen.of(recipe).map(screen -> screen.checked(frames)).orElse(frames);
    Coding coding = Coding.ofFrames(frames, place, panel, recipe, services);
    return new RayFinder(coding, recipe.configure(ChiefRayExtractor.class, services), progress)
        .find(checked);
  }

  /** The scanner, at the recipe's resolution or else the files'. */
  private Surface scanner(FoundRays rays) {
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
  public RigCalibration solve(FoundRays rays, String place, Set<Integer> excluded) {
    Optional<PhotographedScreen> screen = PhotographedScreen.of(recipe);
    Surface surface = screen.map(PhotographedScreen::surface).orElseGet(() -> scanner(rays));
    List<String> warnings = new ArrayList<>(screen.map(one -> one.judge(rays)).orElse(List.of()));
    int masks = rays.maskCount();
    List<String> planes =
        new ArrayList<>(IntStream.range(0, masks).mapToObj(mask -> "mask " + mask).toList());
    planes.add(surface.name());
    List<String> units = new ArrayList<>(Collections.nCopies(masks, Surface.MILLIMETRES));
    units.add(surface.unit());
    KnownRig rig = KnownRig.of(rays, surface, recipe, progress);
    List<BlobRay> blobs = rays.labelled();
    List<Observation> observations =
        IntStream.range(0, blobs.size())
            .mapToObj(i -> observation(blobs.get(i), rig.holesMm().get(i), rig.surface(), masks))
            .toList();
    Calibration fitted =
        new Fitting(recipe, services, progress)
            .fitRig(
                new Problem(
                    rays.panel(), planes, observations, recipe.distortion().first(), excluded),
                rig.tolerances(),
                units,
                new Provenance(
                    "calibrate",
                    List.of(place),
                    recipe.withPitchMm(rig.pitchMm()),
                    rays.services()),
                rays.warnings());
    warnings.addAll(fitted.warnings());
    rig.judge(fitted).ifPresent(warnings::add);
    judgeScale(rig, fitted.solution()).ifPresent(warnings::add);
    SecondOpinion.on(fitted, services, progress).ifPresent(warnings::add);
    return new RigCalibration(rays, fitted.withWarnings(warnings));
  }

  private static Observation observation(
      BlobRay blob, Point2 holeMm, Surface surface, int surfacePlane) {
    Beam beam = blob.beamScanPx().orElseThrow().landingIn(surface.fromScanPx());
    return new Observation(
        beam.chief().projectorPx(),
        List.of(
            new Hit(blob.pinhole().orElseThrow().mask(), holeMm),
            new Hit(surfacePlane, beam.chief().landing())),
        Optional.of(beam));
  }

  private static Optional<String> judgeScale(KnownRig rig, Solution solution) {
    Surface surface = rig.surface();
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
                    rig.pitchMm() / scale,
                    rig.pitchMm()));
  }
}
