package org.chiefray.patterns;

import java.util.ArrayList;
import java.util.List;
import org.chiefray.api.Axis;
import org.chiefray.api.Patch;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;

/**
 * One Gray bit as a patch shows it.
 *
 * @param signal pattern minus inverse: positive where the bit is one, zero on a stripe's edge
 * @param modulation the signal's mean size as a share of white; near one if the stripes are sharp
 */
record BitPlane(GrayStripes stripes, int frame, float[] signal, double modulation) {
  private static final double LEAST_MODULATION = 0.15;

  /** The bits of an axis, coarsest first, up to the first that is blurred away. */
  static List<BitPlane> resolved(
      PatternSequence sequence, Axis axis, Patch patch, Lighting lighting) {
    List<BitPlane> planes = new ArrayList<>();
    for (int frame = 0; frame < sequence.size(); frame++) {
      if (sequence.patterns().get(frame) instanceof GrayStripes stripes
          && stripes.axis() == axis
          && !stripes.inverted()) {
        boolean paired = sequence.patterns().get(frame + 1).role() == Pattern.Role.INVERSE;
        BitPlane plane = read(stripes, frame, paired, patch, lighting);
        if (!(plane.modulation >= LEAST_MODULATION)) {
          break;
        }
        planes.add(plane);
      }
    }
    return planes;
  }

  private static BitPlane read(
      GrayStripes stripes, int frame, boolean paired, Patch patch, Lighting lighting) {
    float[] signal = patch.light(frame).toArray();
    float[] inverse = paired ? patch.light(frame + 1).toArray() : signal;
    double swing = 0;
    double light = 0;
    for (int i = 0; i < signal.length; i++) {
      signal[i] -= paired ? inverse[i] : lighting.white(i) - signal[i];
      if (lighting.isLit(i)) {
        swing += Math.abs(signal[i]);
        light += lighting.white(i);
      }
    }
    return new BitPlane(stripes, frame, signal, swing / light);
  }

  /** How clear the bit is at a sample: one or more if it is beyond doubt. */
  double clarity(int sample, Lighting lighting) {
    double needed = 0.3 * modulation * lighting.white(sample) + 2 * lighting.noise();
    return Math.abs(signal[sample]) / needed;
  }

  /** Appends this bit, at a sample, to the binary number that the coarser ones make. */
  int appendTo(int coarserBits, int sample) {
    return coarserBits << 1 | (coarserBits & 1) ^ (signal[sample] > 0 ? 1 : 0);
  }
}
