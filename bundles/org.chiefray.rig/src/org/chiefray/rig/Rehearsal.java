package org.chiefray.rig;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.chiefray.api.Beam;
import org.chiefray.api.Distortion;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Observation;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Point2;
import org.chiefray.api.Point3;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Ray;
import org.chiefray.api.Solver;
import org.chiefray.trust.Budget;
import org.chiefray.trust.Freedom;
import org.chiefray.trust.Refinement;
import org.chiefray.trust.Source;
import org.chiefray.trust.Tolerances;
import org.chiefray.workflow.Configured;

/** Calibrates the rays that a layout would give, with the solver and error budget of a real run. */
record Rehearsal(
    Candidate candidate, PanelSize panel, Configured<Solver> solver, Progress progress) {
  private static final Tolerances FLAWLESS = new Tolerances(0, 0, 0, 0, 0);

  /** What measuring leaves of a hole's place. */
  private static final double MEASURED_HOLE_MM = 0.003;

  private static final int RIM_POINTS = 8;

  Forecast forecast(Tolerances stated) {
    Tolerances measured =
        new Tolerances(
            Math.min(Tolerances.SCANNER_DRIFT, stated.stretch()),
            Math.min(Tolerances.SCANNER_DRIFT, stated.shearRad()),
            stated.unevennessMm(),
            Math.min(Tolerances.MEASURED_CUTTER, stated.cutter()),
            stated.bowMm());
    return new Forecast(
        deviations(0, FLAWLESS, 0),
        deviations(1, measured, MEASURED_HOLE_MM),
        deviations(2, stated, Tolerances.ORDINARY_HOLE_SCATTER_MM));
  }

  private Intrinsics deviations(int step, Tolerances tolerances, double scatterMm) {
    progress.report("Predicting the accuracy", step, 3);
    Random random = new Random(1);
    double noisePx = candidate.noisePx();
    Problem problem =
        new Problem(
            panel,
            List.of("mask 0", "mask 1", "scanner"),
            candidate.blobs().stream()
                .map(blob -> observed(blob, noisePx, scatterMm, random))
                .toList(),
            DistortionModel.NONE,
            Set.of());
    return new Refinement(
            new Freedom(false, false, false, Optional.of(tolerances)),
            kept -> kept,
            asked -> solver.service().solve(asked, solver.settings(), progress),
            progress)
        .run(problem).audit().budget().shares().stream()
            // That share depends on this one draw of the noise.
            .filter(share -> share.source() != Source.SUSPECTED)
            .map(Budget.Share::std)
            .reduce(Rehearsal::combined)
            .orElseThrow();
  }

  private Observation observed(PlannedBlob blob, double noisePx, double scatterMm, Random random) {
    RigOptics optics = candidate.optics();
    Point3 holeMm =
        optics
            .poses()
            .get(blob.hole().plane())
            .apply(blob.hole().planeMm().plus(draw(random, scatterMm)));
    double radiusPx = blob.widthPx() / 2;
    Beam exact = optics.beam(holeMm);
    Point2 offsetPx = draw(random, noisePx);
    List<Ray> inside =
        exact.inside().stream()
            .map(
                ray ->
                    new Ray(
                        ray.landing(),
                        ray.projectorPx().plus(offsetPx).plus(draw(random, noisePx))))
            .toList();
    Point2 rimShift = draw(random, Candidate.RIM_NOISE * noisePx / radiusPx);
    List<Point2> rim =
        IntStream.range(0, RIM_POINTS)
            .mapToDouble(i -> 2 * Math.PI * i / RIM_POINTS)
            .mapToObj(
                turn ->
                    optics
                        .ray(holeMm, new Point2(Math.cos(turn), Math.sin(turn)).plus(rimShift))
                        .landing())
            .toList();
    return blob.observation(new Beam(exact.chief(), inside, rim));
  }

  private static Point2 draw(Random random, double deviation) {
    return new Point2(random.nextGaussian(), random.nextGaussian()).times(deviation);
  }

  private static Intrinsics combined(Intrinsics a, Intrinsics b) {
    return new Intrinsics(
        Math.hypot(a.fx(), b.fx()),
        Math.hypot(a.fy(), b.fy()),
        Math.hypot(a.cx(), b.cx()),
        Math.hypot(a.cy(), b.cy()),
        Distortion.NONE);
  }
}
