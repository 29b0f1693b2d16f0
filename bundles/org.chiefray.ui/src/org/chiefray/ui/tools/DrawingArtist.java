package org.chiefray.ui.tools;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.chiefray.rig.Drawing;
import org.chiefray.ui.widgets.PictureCanvas;

/** A drawing on white, cut down to its content, with words that stay legible at any size. */
record DrawingArtist(Drawing drawing) implements PictureCanvas.Artist {
  private static final double MARGIN_MM = 9;
  private static final int TEXT_POINTS = 11;

  @Override
  public BufferedImage draw(int width, int height, double density) {
    Rectangle2D boxMm = boxMm();
    double scale = Math.min(width / boxMm.getWidth(), height / boxMm.getHeight());
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(density * scale * boxMm.getWidth()),
            (int) Math.ceil(density * scale * boxMm.getHeight()),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(density * scale, density * scale);
    graphics.translate(-boxMm.getX(), -boxMm.getY());
    graphics.setFont(
        new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) (TEXT_POINTS / scale)));
    for (Drawing.Shape shape : drawing.shapes()) {
      graphics.setColor(new Color(shape.pen().rgb()));
      graphics.setStroke(new BasicStroke((float) Math.max(0.8 / scale, shape.pen().widthMm())));
      graphics.draw(lines(shape));

      if (shape instanceof Drawing.Label label) {
        double back =
            label.centred()
                ? graphics.getFontMetrics().getStringBounds(label.text(), graphics).getWidth() / 2
                : 0;
        graphics.drawString(
            label.text(), (float) (label.placeMm().x() - back), (float) label.placeMm().y());
      }
    }
    graphics.dispose();
    return image;
  }

  private Rectangle2D boxMm() {
    Path2D all = new Path2D.Double();
    for (Drawing.Shape shape : drawing.shapes()) {
      all.append(
          shape instanceof Drawing.Label label
              ? new Rectangle2D.Double(label.placeMm().x(), label.placeMm().y(), 0, 0)
              : lines(shape),
          false);
    }
    Rectangle2D box = all.getBounds2D();
    return new Rectangle2D.Double(
        box.getX() - MARGIN_MM,
        box.getY() - MARGIN_MM,
        box.getWidth() + 2 * MARGIN_MM,
        box.getHeight() + 2 * MARGIN_MM);
  }

  private static Path2D lines(Drawing.Shape shape) {
    Path2D path = new Path2D.Double();
    if (shape instanceof Drawing.Ring ring) {
      double size = ring.diameterMm();
      path.append(
          new Ellipse2D.Double(
              ring.centreMm().x() - size / 2, ring.centreMm().y() - size / 2, size, size),
          false);
    } else if (shape instanceof Drawing.Stroke stroke) {
      path.moveTo(stroke.pointsMm().get(0).x(), stroke.pointsMm().get(0).y());
      stroke.pointsMm().stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
      if (stroke.closed()) {
        path.closePath();
      }
    }
    return path;
  }
}
