package org.chiefray.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chiefray.api.Point2;
import org.chiefray.api.Progress;
import org.chiefray.geometry.Homography;
import org.chiefray.geometry.Statistics;
import org.junit.jupiter.api.Test;

class MeasurementTest {
  private static final Homography TO_PANEL =
      Homography.of(8, 0.2, 400, -0.1, 8.4, 300, 0.001, 0.0002, 1);

  private static List<Hole> lit(List<Hole> mask, Placement placement) {
    return mask.stream()
        .filter(hole -> hole.column() > 4 && hole.row() > 1 && hole.row() < 14)
        .map(placement::apply)
        .toList();
  }

  private static Optional<LitMask> find(List<Hole> lit, RigProfile profile, Workshop shop) {
    return LitMask.find(
        lit.stream()
            .map(hole -> hole.with(TO_PANEL.apply(hole.mm()).plus(shop.noise(0.05))))
            .toList(),
        profile,
        Progress.NONE);
  }

  @Property(tries = 12, seed = "1")
  void theScannerIsMeasuredAndTheLitPartFoundInAnyFlip(@ForAll long seed, @ForAll boolean uneven) {
    Workshop shop = new Workshop(seed);
    shop.wanderMm = uneven ? 0.15 : 0;
    List<List<Hole>> masks = List.of(shop.cut(0.04), shop.cut(0.04));
    RigProfile profile = shop.measure(masks);
    assertThat(profile.scanner().stretch()).isCloseTo(shop.stretch, within(uneven ? 1e-4 : 4e-5));
    assertThat(profile.scanner().shearRad()).isCloseTo(shop.shearRad, within(5e-5));
    assertThat(profile.scanner().unevenness()).isCloseTo(shop.wanderMm / 25, within(3e-4));

    List<Hole> lit =
        lit(masks.get(1), Placement.symmetries().get(shop.random.nextInt(8)).shifted(3, -2));
    LitMask found = find(lit, profile, shop).orElseThrow();
    assertThat(found.profileMask()).hasValue(1);
    // A hole blocked in a mask scan keeps its nominal place, and would pull the overlay askew.
    List<Integer> measured =
        IntStream.range(0, lit.size())
            .filter(i -> !found.placesMm().get(i).equals(lit.get(i).nominalMm(Workshop.PITCH_MM)))
            .boxed()
            .toList();
    assertThat(measured).hasSizeGreaterThan(lit.size() * 4 / 5);
    Similarity overlay =
        Similarity.fit(
            measured.stream().map(found.placesMm()::get).toList(),
            measured.stream().map(i -> lit.get(i).mm()).toList());
    assertThat(
            Statistics.median(
                IntStream.range(0, lit.size())
                    .mapToDouble(
                        i -> overlay.apply(found.placesMm().get(i)).distanceTo(lit.get(i).mm()))
                    .toArray()))
        .isLessThan(uneven ? 0.006 : 0.003);
  }

  @Property(tries = 8, seed = "1")
  void anotherRigsMasksAreNotFound(@ForAll long seed, @ForAll boolean flawless) {
    Workshop shop = new Workshop(seed);
    RigProfile profile = shop.measure(List.of(shop.cut(0.04), shop.cut(0.04)));
    assertThat(
            find(lit(shop.cut(flawless ? 0 : 0.04), Placement.symmetries().get(0)), profile, shop))
        .isEmpty();
  }

  @Test
  void flawlessMasksStillMeasureTheScanner() {
    Workshop shop = new Workshop(1);
    List<Hole> mask = shop.cut(0);
    RigProfile profile = shop.measure(List.of(mask, mask));
    assertThat(profile.scanner().stretch()).isCloseTo(shop.stretch, within(4e-5));
    assertThat(
            find(lit(mask, Placement.symmetries().get(0)), profile, shop)
                .orElseThrow()
                .profileMask())
        .isEmpty();
  }

  @Test
  void scansThatAreNoPairSayWhy() {
    Workshop shop = new Workshop(2);
    List<Hole> mask = shop.cut(0.04);
    MaskScan first = shop.scan("a.png", mask, false, 0);
    Map.of(
            shop.scan("b.png", shop.cut(0.04), false, 1),
            "do not show the same mask",
            shop.scan("b.png", mask, true, 1),
            "different faces",
            shop.scan("b.png", mask, false, 2),
            "not a quarter turn",
            first,
            "not a quarter turn")
        .forEach(
            (second, cause) ->
                assertThatThrownBy(
                        () ->
                            Measurement.of(
                                List.of(first, second), Workshop.PITCH_MM, Progress.NONE))
                    .hasMessageContainingAll("a.png", cause));
  }

  @Test
  void theJacobianIsTheSlopeOfTheResiduals() {
    Workshop shop = new Workshop(3);
    List<Hole> mask = shop.cut(0.04);
    TurnedPair pair =
        TurnedPair.of(
                shop.scan("a", mask, false, 0),
                shop.scan("b", mask, false, 1),
                Workshop.PITCH_MM,
                Progress.NONE)
            .only(i -> i % 20 == 0);
    Rigidity model = new Rigidity(List.of(pair, pair), Optional.of(new Point2(1, 0)));
    double[] at = Arrays.stream(model.start()).map(value -> value + 0.01).toArray();
    List<double[]> gradients = new ArrayList<>();
    List<Double> plain = new ArrayList<>();
    model.evaluate(
        at,
        (residual, gradient) -> {
          plain.add(residual);
          gradients.add(gradient.clone());
        });
    for (int i = 0; i < at.length; i++) {
      int parameter = i;
      double[] moved = at.clone();
      moved[parameter] += 1e-7;
      int[] row = {0};
      model.evaluate(
          moved,
          (residual, gradient) ->
              assertThat((residual - plain.get(row[0])) / 1e-7)
                  .isCloseTo(gradients.get(row[0]++)[parameter], within(1e-4)));
    }
  }
}
