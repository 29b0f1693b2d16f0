package org.chiefray.api.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.chiefray.api.tests.Scene.differencePx;
import static org.chiefray.api.tests.Scene.plane;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Distortion;
import org.chiefray.api.DistortionModel;
import org.chiefray.api.Hit;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Observation;
import org.chiefray.api.Point2;
import org.chiefray.api.Pose;
import org.chiefray.api.Problem;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.api.Solution;
import org.chiefray.api.Solver;
import org.junit.jupiter.api.Test;

/** What every solver must do with plain points, which have no beams. */
public abstract class SolverContract extends PluginContract<Solver> {
  protected Solution solve(Problem problem) {
    return service().solve(problem, Settings.DEFAULTS, Progress.NONE);
  }

  @Test
  public void findsAPrincipalPointOnOrOffThePanel() {
    for (Scene scene :
        List.of(
            Scene.withCentre(400, 300),
            Scene.PLAIN,
            Scene.withCentre(400, -140),
            Scene.withCentre(-90, 1200))) {
      Solution solution = solve(scene.rig(0));
      assertThat(differencePx(solution.intrinsics(), scene.lens())).isLessThan(0.01);
      assertThat(solution.intrinsics().distortion()).isEqualTo(Distortion.NONE);
      assertThat(solution.warnings()).isEmpty();
    }
  }

  @Test
  public void fitsDistortionAndUndoesItOnTheSurface() {
    Scene full =
        new Scene(
            new Intrinsics(1400, 1410, 404, -60, new Distortion(0.1, -0.05, 0.002, -0.001, 0.02)),
            DistortionModel.FULL);
    for (Scene scene : List.of(Scene.DISTORTED, full)) {
      Solution solution = solve(scene.rig(0));
      assertThat(differencePx(solution.intrinsics(), scene.lens())).isLessThan(0.05);
      assertThat(solution.intrinsics().distortion().k1())
          .isCloseTo(scene.lens().distortion().k1(), within(1e-3));
      assertThat(solution.residuals())
          .allMatch(miss -> miss.surfaceErrorMm() < 1e-3 && miss.rmsPx() < 1e-3);
    }
  }

  @Test
  public void takesTwoPlanesInAnyRollMirroringUnitAndOrigin() {
    for (int rollDeg = 0; rollDeg < 360; rollDeg += 90) {
      Problem inMm =
          Scene.PLAIN.boards(
              List.of(plane(30, 10, rollDeg, 500), plane(170, 35, rollDeg, 700)), 0, 1);
      Problem problem =
          Scene.with(inMm, inMm.observations().stream().map(SolverContract::inOtherUnits).toList());
      Solution solution = solve(problem);
      assertThat(differencePx(solution.intrinsics(), Scene.PLAIN.lens())).isLessThan(0.02);
      for (Observation one : problem.observations()) {
        var pointMm =
            solution.planePoses().get(one.lastHit().plane()).apply(one.lastHit().planeMm());
        assertThat(pointMm.z()).isPositive();
        assertThat(solution.intrinsics().project(pointMm).distanceTo(one.projectorPx()))
            .isLessThan(0.01);
      }
    }
  }

  private static Observation inOtherUnits(Observation one) {
    Hit hit = one.lastHit();
    Point2 place = hit.planeMm().plus(new Point2(9e4, -5e4)).times(hit.plane() == 0 ? 1e-3 : 1e3);
    return new Observation(one.projectorPx(), List.of(new Hit(hit.plane(), place)), one.beam());
  }

  @Test
  public void deviationsMatchTheSpreadOverNoisyTrials() {
    List<Pose> poses = List.of(plane(30, 0, 0, 500), plane(-25, 10, 0, 600), plane(0, 35, 0, 500));
    double squares = 0;
    for (int seed = 0; seed < 40; seed++) {
      Solution solution = solve(Scene.PLAIN.boards(poses, 0.2, seed));
      squares +=
          Math.pow((solution.intrinsics().fx() - Scene.PLAIN.lens().fx()) / solution.std().fx(), 2);
      squares +=
          Math.pow((solution.intrinsics().cy() - Scene.PLAIN.lens().cy()) / solution.std().cy(), 2);
      assertThat(solution.std().distortion()).isEqualTo(Distortion.NONE);
    }
    assertThat(Math.sqrt(squares / 80)).isBetween(0.75, 1.3);
  }

  @Test
  public void anExcludedObservationGetsAResidualButDoesNotPull() {
    Problem problem =
        Scene.moved(Scene.PLAIN.rig(0), i -> new Point2(i == 7 ? 30 : 0, 0)).excluding(Set.of(7));
    Solution solution = solve(problem);
    assertThat(differencePx(solution.intrinsics(), Scene.PLAIN.lens())).isLessThan(0.01);
    assertThat(solution.residuals()).hasSameSizeAs(problem.observations());
    assertThat(solution.residuals().get(7).errorsPx().get(0).x()).isCloseTo(-30, within(0.01));
    assertThat(solution.residuals().get(7).surfaceErrorMm()).isGreaterThan(5);
  }

  @Test
  public void refusesPlanesThatLeaveTheLensOpen() {
    List<List<Pose>> cases =
        List.of(
            List.of(plane(0, 0, 0, 400), plane(0, 0, 30, 500), plane(180, 0, 0, 600)),
            List.of(plane(20, 25, 0, 400), plane(20, 25, 30, 500), plane(20, 25, 90, 600)),
            List.of(plane(20, 0, 0, 400), plane(-20, 0, 0, 400)));
    for (List<Pose> poses : cases) {
      for (int seed = 0; seed < 9; seed++) {
        Problem problem = Scene.PLAIN.boards(poses, 0.25 * (seed % 3), seed);
        assertThatThrownBy(() -> solve(problem))
            .isInstanceOf(ChiefrayException.class)
            .hasMessageContainingAll("Tilt", "view 0", "view 1");
      }
    }
  }

  @Test
  public void namesParallelMasks() {
    Problem problem =
        Scene.PLAIN.rig(plane(0, 0, 0, 250), plane(0, 0, 0, 250), plane(180, 35, 0, 450), 0.05);
    assertThatThrownBy(() -> solve(problem))
        .isInstanceOf(ChiefrayException.class)
        .hasMessageContaining("Tilt \"mask 0\" and \"mask 1\" by");
  }

  @Test
  public void warnsOfWeakGeometryAndOfAPoorFit() {
    Problem weak =
        Scene.PLAIN.boards(
            List.of(plane(6, 0, 0, 500), plane(-6, 0, 0, 500), plane(0, 6, 0, 500)), 0.4, 1);
    assertThat(solve(weak).warnings()).anyMatch(warning -> warning.contains("weakly"));
    Random random = new Random(1);
    Problem poor = Scene.moved(Scene.PLAIN.rig(0), i -> Scene.noise(random, i % 20 < 10 ? 0 : 3));
    assertThat(solve(poor).warnings())
        .anyMatch(warning -> warning.contains("misses the points of \"mask 1\""));
  }

  @Test
  public void refusesTooLittleAndNamesThePlane() {
    Problem rig = Scene.PLAIN.rig(0.05);
    Map<String, Problem> cases =
        Map.of(
            "too few planes: only \"view 0\"",
                Scene.PLAIN.boards(List.of(plane(20, 20, 0, 500)), 0, 1),
            "too few points on \"mask 1\"", without(rig, i -> i % 20 >= 10 && i > 12),
            "\"mask 1\" lie on one line", without(rig, i -> i % 20 > 10),
            "\"mask 0\" has a coordinate",
                Scene.moved(rig, i -> new Point2(i == 0 ? Double.NaN : 0, 0)));
    cases.forEach(
        (cause, problem) ->
            assertThatThrownBy(() -> solve(problem))
                .isInstanceOf(ChiefrayException.class)
                .hasMessageContaining(cause));
  }

  private static Problem without(Problem problem, IntPredicate excluded) {
    return problem.excluding(
        IntStream.range(0, problem.observations().size())
            .filter(excluded)
            .boxed()
            .collect(Collectors.toSet()));
  }

  @Test
  public void canBeCancelled() {
    assertThatThrownBy(
            () ->
                service()
                    .solve(
                        Scene.PLAIN.rig(0.1),
                        Settings.DEFAULTS,
                        AcquisitionDeviceContract.CANCELLED))
        .isInstanceOf(CancellationException.class);
  }
}
