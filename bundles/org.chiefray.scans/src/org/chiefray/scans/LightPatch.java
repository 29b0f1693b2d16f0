package org.chiefray.scans;

import org.chiefray.api.FloatImage;
import org.chiefray.api.Patch;

/** A patch in linear light. The corrections of this bundle change it in place, to save memory. */
public final class LightPatch implements Patch {
  /** The stored value of full scale; a signed short leaves room for noise below black. */
  private static final float UNIT = 30000;

  private final Window window;
  private final short[][] frames;

  /** Takes over the raw samples' arrays. */
  LightPatch(RawPatch raw, float[] lightOfSample, int blackFrame) {
    window = raw.window();
    frames = raw.frames();
    short[] black = frames[blackFrame].clone();
    for (short[] frame : frames) {
      for (int i = 0; i < frame.length; i++) {
        frame[i] = stored(lightOfSample[frame[i] & 0xFFFF] - lightOfSample[black[i] & 0xFFFF]);
      }
    }
  }

  public Window window() {
    return window;
  }

  @Override
  public int width() {
    return window.width();
  }

  @Override
  public int height() {
    return window.height();
  }

  @Override
  public FloatImage light(int frame) {
    return new FloatImage(width(), height(), values(frame));
  }

  /** A copy of one frame's light, row after row. */
  public float[] values(int frame) {
    short[] stored = frames[frame];
    float[] values = new float[stored.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = stored[i] * (1 / UNIT);
    }
    return values;
  }

  void replace(int frame, float[] values) {
    short[] stored = frames[frame];
    for (int i = 0; i < values.length; i++) {
      stored[i] = stored(values[i]);
    }
  }

  private static short stored(float light) {
    int rounded = (int) (light * UNIT + 65536.5f) - 65536;
    return (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, rounded));
  }
}
