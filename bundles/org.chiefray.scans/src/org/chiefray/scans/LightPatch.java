package org.chiefray.scans;

import java.util.Optional;
import org.chiefray.api.FloatImage;
import org.chiefray.api.Patch;
import org.chiefray.api.Point2;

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
    float[] black = new float[frames[blackFrame].length];
    for (int i = 0; i < black.length; i++) {
      black[i] = lightOfSample[frames[blackFrame][i] & 0xFFFF];
    }
    for (short[] frame : frames) {
      linearise(frame, lightOfSample, black);
    }
  }

  private static void linearise(short[] frame, float[] lightOfSample, float[] black) {
    for (int i = 0; i < frame.length; i++) {
      frame[i] = stored(lightOfSample[frame[i] & 0xFFFF] - black[i]);
    }
  }

  private LightPatch(Window window, short[][] frames) {
    this.window = window;
    this.frames = frames;
  }

  /** A patch with other light in one frame. It shares the rest with this one. */
  LightPatch with(int frame, float[] values) {
    LightPatch changed = new LightPatch(window, frames.clone());
    changed.frames[frame] = new short[values.length];
    changed.replace(frame, values);
    return changed;
  }

  /** One sample's light; beyond the border, that of the border. */
  public float at(int frame, int x, int y) {
    int column = Math.max(0, Math.min(width() - 1, x));
    int row = Math.max(0, Math.min(height() - 1, y));
    return value(frame, row * width() + column);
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
    float[] values = new float[frames[frame].length];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(frame, i);
    }
    return values;
  }

  /** As {@link #at}, by a sample's index, for loops that would otherwise copy whole frames. */
  float value(int frame, int sample) {
    return frames[frame][sample] * (1 / UNIT);
  }

  void scale(int frame, int sample, float gain) {
    frames[frame][sample] = stored(value(frame, sample) * gain);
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

  @Override
  public Optional<Point2> middleFramePx() {
    return Optional.of(window.toScan(new Point2(width() - 1, height() - 1).times(0.5)));
  }
}
