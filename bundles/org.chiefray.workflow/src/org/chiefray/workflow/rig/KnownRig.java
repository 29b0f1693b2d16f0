package org.chiefray.workflow.rig;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Hit;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.api.Solution;
import org.chiefray.geometry.Statistics;
import org.chiefray.profile.Hole;
import org.chiefray.profile.LitMask;
import org.chiefray.profile.RigProfile;
import org.chiefray.trust.Tolerances;
import org.chiefray.workflow.Calibration;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.RigSettings;

/**
 * What is known of masks and scanner before the fit: the nominal rig, or a measured one.
 *
 * @param holesMm the place of each labelled blob's pinhole
 * @param profile the measurements, if there are any
 */
record KnownRig(
    double pitchMm,
    List<Point2> holesMm,
    Surface surface,
    Tolerances tolerances,
    Optional<RigProfile> profile,
    boolean holesMeasured) {

  /**
   * Rays place a hole to a few micrometres; this much more shows masks that are not the measured
   * ones.
   */
  private static final double UNEXPLAINED_MM = 0.015;

  static KnownRig of(FoundRays rays, Surface surface, Recipe recipe, Progress progress) {
    List<BlobRay> blobs = rays.labelled();
    List<Hole> holesPx =
        blobs.stream()
            .map(
                blob ->
                    new Hole(
                        blob.pinhole().orElseThrow().column(),
                        blob.pinhole().orElseThrow().row(),
                        blob.beamScanPx().orElseThrow().chief().projectorPx()))
            .toList();
    Tolerances stated = RigSettings.tolerances(recipe);
    Optional<RigProfile> measured = RigSettings.profile(recipe);
    List<Point2> holesMm =
        new ArrayList<>(holesPx.stream().map(hole -> hole.nominalMm(recipe.pitchMm())).toList());
    if (measured.isEmpty()) {
      return new KnownRig(recipe.pitchMm(), holesMm, surface, stated, measured, false);
    }
    RigProfile profile = measured.get();
    boolean allFound = true;
    for (int i = 0; i < rays.maskCount(); i++) {
      int mask = i;
      int[] members =
          IntStream.range(0, blobs.size())
              .filter(k -> blobs.get(k).pinhole().orElseThrow().mask() == mask)
              .toArray();
      LitMask lit =
          LitMask.find(Arrays.stream(members).mapToObj(holesPx::get).toList(), profile, progress)
              .orElseThrow(
                  () ->
                      otherRig(
                          recipe,
                          "the pinholes of mask "
                              + mask
                              + " match no part of its masks, in any flip"));
      IntStream.range(0, members.length)
          .forEach(k -> holesMm.set(members[k], lit.placesMm().get(k)));
      allFound &= lit.profileMask().isPresent();
    }
    RigProfile.Scanner scanner = profile.scanner();
    double scaleStd = Math.hypot(scanner.std(), Tolerances.SCANNER_DRIFT);
    double grid = Math.hypot(Tolerances.MEASURED_CUTTER, allFound ? 0 : LitMask.gridError(profile));
    if (!surface.name().equals(Surface.SCANNER)) {
      return new KnownRig(
          profile.pitchMm(),
          holesMm,
          surface,
          new Tolerances(
              stated.stretch(), stated.shearRad(), stated.unevennessMm(), grid, stated.bowMm()),
          measured,
          allFound);
    }
    return new KnownRig(
        profile.pitchMm(),
        holesMm,
        new Surface(
            surface.name(),
            surface.unit(),
            scanPx -> scanner.corrected(surface.fromScanPx().apply(scanPx))),
        new Tolerances(
            Math.hypot(scaleStd, scanner.unevenness() / 2),
            scaleStd,
            stated.unevennessMm(),
            grid,
            stated.bowMm()),
        measured,
        allFound);
  }

  /**
   * A warning if the profile's masks were too exact to recognise and that may matter.
   *
   * @throws ChiefrayException if the rays show holes that the profile cannot explain
   */
  Optional<String> judge(Calibration fitted) {
    if (profile.isEmpty() || holesMeasured) {
      return Optional.empty();
    }
    RigProfile known = profile.get();
    double errorMm =
        IntStream.range(0, known.masks().size()).mapToDouble(known::holeErrorMm).max().orElse(0);
    double seenMm = holeScatterMm(fitted);
    if (fitted.solution().lens().isPresent() && seenMm > UNEXPLAINED_MM + 2 * errorMm) {
      throw otherRig(
          fitted.provenance().recipe(),
          String.format(
              Locale.ROOT,
              "its pinholes are true to %.3f mm, and the rays show errors of %.3f mm",
              errorMm,
              seenMm));
    }
    return errorMm < UNEXPLAINED_MM / 2
        ? Optional.empty()
        : Optional.of(
            "The rays are too few or too rough to find the lit pinholes in the rig profile, so not all measured places were used, and the profile may be another rig's. Light more pinholes, and use --extractor sub-pixel.");
  }

  private static double holeScatterMm(Calibration fitted) {
    Solution solution = fitted.solution();
    return Statistics.robustSigma(
        IntStream.range(0, solution.residuals().size())
            .boxed()
            .flatMapToDouble(
                i -> {
                  Hit hole = fitted.problem().observations().get(i).hits().get(0);
                  Point2 missMm =
                      Statistics.centroid(solution.residuals().get(i).errorsPx())
                          .times(
                              solution.planePoses().get(hole.plane()).apply(hole.planeMm()).z()
                                  / solution.intrinsics().fx());
                  return DoubleStream.of(missMm.x(), missMm.y());
                })
            .toArray());
  }

  private static ChiefrayException otherRig(Recipe recipe, String finding) {
    return new ChiefrayException(
        RigSettings.of(recipe).get(RigSettings.PROFILE)
            + " is the profile of another rig: "
            + finding
            + ".",
        "Measure these masks with rig measure, or leave out --rig.");
  }
}
