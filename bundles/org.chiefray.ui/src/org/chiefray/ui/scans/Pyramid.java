package org.chiefray.ui.scans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Progress;
import org.chiefray.ui.widgets.Pixels;
import org.chiefray.ui.widgets.Theme;

/** A frame at full size and at every halving, so that a repaint reads no more than it shows. */
public final class Pyramid {
  private static final int SMALLEST_SIDE = 256;

  private final List<GreyImage> levels = new ArrayList<>();

  /** Takes a third more memory than the frame. */
  public Pyramid(GreyImage frame, Progress progress) {
    levels.add(frame);
    for (GreyImage level = frame; Math.min(level.width(), level.height()) > SMALLEST_SIDE; ) {
      progress.checkCancelled();
      level = halved(level);
      levels.add(level);
    }
  }

  GreyImage frame() {
    return levels.get(0);
  }

  /**
   * Fills a picture with the part that a viewport shows.
   *
   * @param view from the frame's samples to the picture's pixels
   * @param gain by which the samples are multiplied
   */
  void render(Pixels picture, Viewport view, double gain) {
    int index =
        (int)
            Math.max(
                0, Math.min(levels.size() - 1, Math.round(-Math.log(view.scale()) / Math.log(2))));
    GreyImage level = levels.get(index);
    int[] columns = view.columns(picture.width(), 0, 1 << index, level.width());
    int[] rows = view.rows(picture.height(), 0, 1 << index, level.height());
    int[] greys = new int[1 << 12];
    Arrays.setAll(greys, i -> 0x010101 * (int) Math.min(255, gain * i / 16));
    int ground = Pixels.packed(Theme.STAGE);
    int[] rgb = picture.rgb();
    for (int y = 0, at = 0; y < rows.length; y++) {
      for (int column : columns) {
        rgb[at++] = (column | rows[y]) < 0 ? ground : greys[level.at(column, rows[y]) >> 4];
      }
    }
  }

  private static GreyImage halved(GreyImage level) {
    int width = level.width() / 2;
    short[] samples = new short[width * (level.height() / 2)];
    for (int y = 0, at = 0; at < samples.length; y += 2) {
      for (int x = 0; x < 2 * width; x += 2) {
        samples[at++] =
            (short)
                ((level.at(x, y)
                        + level.at(x + 1, y)
                        + level.at(x, y + 1)
                        + level.at(x + 1, y + 1)
                        + 2)
                    >> 2);
      }
    }
    return new GreyImage(width, level.height() / 2, level.bits(), samples, Optional.empty());
  }
}
