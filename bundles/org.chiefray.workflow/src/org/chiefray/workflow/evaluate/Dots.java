package org.chiefray.workflow.evaluate;

import java.util.List;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.Point2;

/** White dots on black, whose soft rims keep their centres between pixels. */
public final class Dots implements Pattern {
  private final List<Point2> centresPx;
  private final double radiusPx;
  private final PanelSize panel;
  private final byte[] levels;

  Dots(List<Point2> centresPx, double radiusPx, PanelSize panel) {
    this.centresPx = List.copyOf(centresPx);
    this.radiusPx = radiusPx;
    this.panel = panel;
    levels = new byte[panel.width() * panel.height()];
    centresPx.forEach(this::draw);
  }

  public List<Point2> centresPx() {
    return centresPx;
  }

  public double radiusPx() {
    return radiusPx;
  }

  @Override
  public String name() {
    return "dots";
  }

  @Override
  public Role role() {
    return Role.CODE;
  }

  @Override
  public int level(int column, int row) {
    return levels[row * panel.width() + column] & 0xFF;
  }

  private void draw(Point2 centre) {
    double reach = radiusPx + 1;
    for (int row = (int) Math.max(0, centre.y() - reach);
        row < Math.min(panel.height(), centre.y() + reach);
        row++) {
      for (int column = (int) Math.max(0, centre.x() - reach);
          column < Math.min(panel.width(), centre.x() + reach);
          column++) {
        double cover = Math.min(1, radiusPx + 0.5 - centre.distanceTo(new Point2(column, row)));
        levels[row * panel.width() + column] =
            (byte) Math.max(level(column, row), Math.round(255 * cover));
      }
    }
  }
}
