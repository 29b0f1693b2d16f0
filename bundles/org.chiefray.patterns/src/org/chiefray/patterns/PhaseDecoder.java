package org.chiefray.patterns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Decoder;
import org.chiefray.api.Decoding;
import org.chiefray.api.Patch;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Progress;
import org.chiefray.api.Ray;
import org.chiefray.api.Settings;
import org.chiefray.geometry.Homography;
import org.osgi.service.component.annotations.Component;

/**
 * Reads the phase patterns. The waves give the place within a period and the speckle the period. A
 * blob that shows too little speckle is unwrapped across the lattice, from the blobs that show
 * enough.
 */
@Component
public final class PhaseDecoder implements Decoder {
  static final String ID = "phase-shift";
  private static final int LEAST_ANCHORS = 8;
  private static final int TRIALS = 100;

  /** An anchor agrees with a map if it is this many periods off at most. */
  private static final double MOST_MISS = 0.3;

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String label() {
    return "Phase of shifted waves, whatever the gamma";
  }

  @Override
  public List<Decoding> decode(
      PatternSequence sequence, List<Patch> patches, Settings settings, Progress progress) {
    if (!(sequence.patterns().get(0) instanceof Wave wave)) {
      throw new ChiefrayException(
          "The decoder " + ID + " reads only the phase patterns.",
          "Leave out --decoder, or name the patterns that were projected.");
    }
    AtomicInteger done = new AtomicInteger();
    List<PhasePatch> phases =
        patches.parallelStream()
            .map(
                patch -> {
                  progress.checkCancelled();
                  PhasePatch phase = new PhasePatch(sequence, wave.periodPx(), patch);
                  progress.report("Decoding", done.incrementAndGet(), patches.size());
                  return phase;
                })
            .toList();
    Optional<Homography> lattice =
        lattice(phases.stream().flatMap(phase -> phase.anchor().stream()).toList());
    return phases.parallelStream().map(phase -> phase.decode(lattice)).toList();
  }

  /** The map that most anchors agree on. The surface is flat, so it is nearly a homography. */
  private static Optional<Homography> lattice(List<Ray> anchors) {
    List<Ray> shuffled = new ArrayList<>(anchors);
    List<Ray> most = List.of();
    Random random = new Random(0);
    for (int trial = 0;
        trial < TRIALS && anchors.size() >= LEAST_ANCHORS && most.size() < 0.9 * anchors.size();
        trial++) {
      Collections.shuffle(shuffled, random);
      List<Ray> agreeing =
          fit(shuffled.subList(0, 6))
              .map(
                  map ->
                      anchors.stream()
                          .filter(
                              ray ->
                                  map.apply(ray.landing()).distanceTo(ray.projectorPx())
                                      < MOST_MISS)
                          .toList())
              .orElse(List.of());
      most = agreeing.size() > most.size() ? agreeing : most;
    }
    return most.size() < LEAST_ANCHORS ? Optional.empty() : fit(most);
  }

  private static Optional<Homography> fit(List<Ray> anchors) {
    return Homography.fit(
        anchors.stream().map(Ray::landing).toList(),
        anchors.stream().map(Ray::projectorPx).toList());
  }
}
