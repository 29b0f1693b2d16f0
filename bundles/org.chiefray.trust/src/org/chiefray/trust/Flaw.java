package org.chiefray.trust;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.chiefray.api.Hit;
import org.chiefray.api.Observation;
import org.chiefray.api.Point2;

/**
 * One way in which the points of a rig's planes may lie elsewhere than assumed. Its amount is
 * counted in tolerances.
 *
 * @param tolerance one deviation, in the unit that {@link Tolerances} gives its source
 * @param shape how far a hit moves for each such unit
 */
record Flaw(Source source, double tolerance, Function<Hit, Point2> shape) {
  /** Flaws that the rays cannot tell apart are solved for together or not at all. */
  enum Family {
    SCALES,
    UNEVENNESS,
    BOW
  }

  Family family() {
    return switch (source) {
      case UNEVENNESS -> Family.UNEVENNESS;
      case BOW -> Family.BOW;
      default -> Family.SCALES;
    };
  }

  /** The observation with each flaw's amount taken out. */
  static Observation corrected(Observation seen, List<Flaw> flaws, double[] amounts) {
    UnaryOperator<Hit> correct =
        hit -> {
          Point2 place = hit.planeMm();
          for (int i = 0; i < amounts.length; i++) {
            if (amounts[i] != 0) {
              place =
                  place.plus(
                      flaws.get(i).shape.apply(hit).times(amounts[i] * flaws.get(i).tolerance));
            }
          }
          return new Hit(hit.plane(), place);
        };
    int surface = seen.lastHit().plane();
    return new Observation(
        seen.projectorPx(),
        seen.hits().stream().map(correct).toList(),
        seen.beam()
            .map(
                beam ->
                    beam.landingIn(landing -> correct.apply(new Hit(surface, landing)).planeMm())));
  }
}
