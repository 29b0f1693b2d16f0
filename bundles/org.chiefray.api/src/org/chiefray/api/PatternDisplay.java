package org.chiefray.api;

import java.time.Duration;
import java.util.List;

/** A way to put patterns on the projector. */
public interface PatternDisplay extends Plugin {
  /** The whole-number parameter, in a display that has monitors, that holds a monitor's number. */
  String MONITOR = "monitor";

  /** An open display. */
  interface Session extends AutoCloseable {
    /**
     * Returns once the pattern has been sent, pixel for pixel. It stays until the next one.
     *
     * @throws ChiefrayException if it cannot be shown
     */
    void show(Pattern pattern, Progress progress);

    /** As above, for a frame of a mapping. A display that has no colour shows its luma. */
    default void show(ColourImage image, Progress progress) {
      show(new Luma(image), progress);
    }

    /** False once the user has dismissed the display, or it has been lost or closed. */
    boolean isShowing();

    /** Frees the display. A second call does nothing. */
    @Override
    void close();
  }

  /**
   * A monitor or projector. Sizes and places are in device pixels.
   *
   * @param number from 1; the value of {@link #MONITOR} that selects it
   */
  record Monitor(int number, int width, int height, int left, int top, boolean primary) {
    @Override
    public String toString() {
      return number
          + ": "
          + width
          + "x"
          + height
          + " at "
          + left
          + ","
          + top
          + (primary ? " (primary)" : "");
    }
  }

  /**
   * Takes over the projector.
   *
   * @throws ChiefrayException if there is none of this size
   */
  Session open(PanelSize panel, Settings settings, Progress progress);

  /** The monitors that are attached now. Empty if there are none, or they cannot be listed. */
  default List<Monitor> monitors(Settings settings, Progress progress) {
    return List.of();
  }

  /** Shows each monitor's number on it, and returns when the time is over. */
  default void identify(Settings settings, Duration time, Progress progress) {
    // Without monitors there is nothing to show.
  }

  /** A pattern's grey levels, unsigned, row after row. */
  static byte[] levels(Pattern pattern, PanelSize panel) {
    byte[] levels = new byte[panel.width() * panel.height()];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (byte) pattern.level(i % panel.width(), i / panel.width());
    }
    return levels;
  }
}
