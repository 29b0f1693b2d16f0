package org.chiefray.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.chiefray.api.Axis;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Crossing;
import org.chiefray.api.Decoder;
import org.chiefray.api.Decoding;
import org.chiefray.api.FloatImage;
import org.chiefray.api.Patch;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.osgi.service.component.annotations.Component;

/** Reads Gray codes, with or without inverses, down to the finest bit that each patch resolves. */
@Component
public final class GrayDecoder implements Decoder {
  static final String ID = "gray-code";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String label() {
    return "Gray codes, with sub-pixel stripe edges";
  }

  @Override
  public List<Decoding> decode(
      PatternSequence sequence, List<Patch> patches, Settings settings, Progress progress) {
    if (!(sequence.patterns().get(0) instanceof GrayStripes)) {
      throw new ChiefrayException(
          "The decoder " + ID + " reads only the gray and compact patterns.",
          "Leave out --decoder, or name the patterns that were projected.");
    }
    AtomicInteger done = new AtomicInteger();
    return patches.parallelStream()
        .map(
            patch -> {
              Decoding decoding = decodePatch(sequence, patch, progress);
              progress.report("Decoding", done.incrementAndGet(), patches.size());
              return decoding;
            })
        .toList();
  }

  private static Decoding decodePatch(PatternSequence sequence, Patch patch, Progress progress) {
    Lighting lighting = new Lighting(patch.light(sequence.indexOf(Pattern.Role.WHITE)));
    float[] confidence = new float[lighting.size()];
    Arrays.fill(confidence, 1);
    List<FloatImage> coordinates = new ArrayList<>();
    List<Crossing> crossings = new ArrayList<>();
    for (Axis axis : Axis.values()) {
      progress.checkCancelled();
      List<BitPlane> planes = BitPlane.resolved(sequence, axis, patch, lighting);
      coordinates.add(coordinates(planes, lighting, confidence));
      crossings.addAll(StripeEdges.find(planes, lighting));
    }
    return new Decoding(
        coordinates.get(0), coordinates.get(1), lighting.imageOf(confidence), crossings);
  }

  /** The middle of each sample's finest resolved stripe. Lowers the confidence where it must. */
  private static FloatImage coordinates(
      List<BitPlane> planes, Lighting lighting, float[] confidence) {
    float[] coordinatePx = new float[lighting.size()];
    for (int i = 0; i < coordinatePx.length; i++) {
      if (planes.isEmpty() || !lighting.isLit(i)) {
        coordinatePx[i] = Float.NaN;
        confidence[i] = 0;
        continue;
      }
      int bits = 0;
      double weakest = 1;
      double secondWeakest = 1;
      for (int level = 0; level < planes.size(); level++) {
        bits = planes.get(level).appendTo(bits, i);
        double clarity = planes.get(level).clarity(i, lighting);
        if (clarity < secondWeakest) {
          secondWeakest = Math.max(weakest, clarity);
          weakest = Math.min(weakest, clarity);
        }
      }
      coordinatePx[i] = (float) planes.get(planes.size() - 1).stripes().middlePx(bits);
      // One unclear bit is just a stripe's edge, and costs one stripe at most.
      confidence[i] = (float) Math.min(confidence[i], secondWeakest);
    }
    return lighting.imageOf(coordinatePx);
  }
}
