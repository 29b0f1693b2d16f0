package org.chiefray.workflow.rig;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.api.Solution;
import org.chiefray.api.Solver;
import org.chiefray.geometry.IntrinsicsBlock;
import org.chiefray.geometry.lens.ThinLensMisses;
import org.chiefray.workflow.Calibration;
import org.chiefray.workflow.Services;

/**
 * Compares Zhang's method, which trusts each blob's rim, with the thin-lens fit, which does not.
 */
final class SecondOpinion {
  private static final double DEVIATIONS = 4;

  /** A difference below this share of the focal length is within what round pupils give. */
  private static final double LEAST_SHARE = 0.001;

  private SecondOpinion() {}

  /** A warning if the other method, on the same points, is further off than noise explains. */
  static Optional<String> on(Calibration fitted, Services services, Progress progress) {
    boolean thinLens = fitted.solution().lens().isPresent();
    Optional<Solver> other = services.find(Solver.class, thinLens ? "zhang" : "thin-lens");
    if (other.isEmpty()
        || !fitted.problem().observations().stream().allMatch(ThinLensMisses::canUse)) {
      return Optional.empty();
    }
    Solution theirs;
    try {
      theirs = other.get().solve(fitted.problem(), Settings.DEFAULTS, progress);
    } catch (ChiefrayException noOpinion) {
      return Optional.empty();
    }
    double[] a = IntrinsicsBlock.values(fitted.intrinsics());
    double[] b = IntrinsicsBlock.values(theirs.intrinsics());
    double[] noise = IntrinsicsBlock.values(theirs.std());
    if (IntStream.range(0, 4)
        .allMatch(
            i ->
                Math.abs(a[i] - b[i])
                    < Math.max(LEAST_SHARE * a[0], DEVIATIONS * Math.sqrt(2) * noise[i]))) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "Zhang's method and the thin-lens fit differ by %.2f %% in focal length and %.1f px in the principal point. Zhang's method takes each blob's centre for the chief ray, which fails if the lens barrel clips the pupil, the pupil is unevenly lit, or blobs merge. %s",
            100 * Math.abs(b[0] / a[0] - 1),
            Math.hypot(a[2] - b[2], a[3] - b[3]),
            thinLens
                ? "This result is the thin-lens fit, which does not rest on that."
                : "This result rests on that: use --solver thin-lens."));
  }
}
