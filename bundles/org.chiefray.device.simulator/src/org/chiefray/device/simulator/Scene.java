package org.chiefray.device.simulator;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Progress;
import org.chiefray.api.Resolution;

/**
 * All that does not change between frames.
 *
 * @param roomLight each sample's light with the projector off; empty in a dark room
 */
record Scene(View view, List<Footprints> footprints, float[] roomLight) {
  private static final long MAX_SAMPLES = 120_000_000;

  /** Refuses a frame that is too large, before anything is traced. */
  static void checkSize(View view, int bytesPerSample) {
    long limit = Math.min(MAX_SAMPLES, Runtime.getRuntime().maxMemory() / bytesPerSample);
    if ((long) view.width() * view.height() > limit) {
      throw new ChiefrayException(
          "A simulated frame of "
              + view.width()
              + "x"
              + view.height()
              + " is over the limit of "
              + limit / 1_000_000
              + " million samples.",
          "Lower the resolution.");
    }
  }

  int width() {
    return view.width();
  }

  int height() {
    return view.height();
  }

  Optional<Resolution> resolution() {
    return view.resolution();
  }

  /** The linear light on each sample, row after row. */
  float[] lightUnder(PanelLight panel, Progress progress) {
    float[] light = Arrays.copyOf(roomLight, width() * height());
    for (Footprints some : footprints) {
      progress.checkCancelled();
      some.addLight(panel, light);
    }
    return light;
  }
}
