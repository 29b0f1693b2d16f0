package org.chiefray.display.window;

import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.GraphicsDevice;
import java.awt.Rectangle;
import java.awt.Window;
import java.lang.reflect.InvocationTargetException;
import javax.swing.JLabel;
import javax.swing.JWindow;
import javax.swing.SwingConstants;

/** A monitor's number, large, in its middle. */
final class Badge {
  private Badge() {}

  static void show(GraphicsDevice monitor, int number)
      throws InterruptedException, InvocationTargetException {
    EventQueue.invokeAndWait(
        () -> {
          Rectangle area = monitor.getDefaultConfiguration().getBounds();
          int side = Math.min(area.width, area.height) / 2;
          JLabel label = new JLabel(String.valueOf(number), SwingConstants.CENTER);
          label.setFont(new Font(Font.SANS_SERIF, Font.BOLD, side * 2 / 3));
          label.setForeground(Color.BLACK);
          label.setBackground(Color.WHITE);
          label.setOpaque(true);
          Window window = new JWindow(monitor.getDefaultConfiguration());
          window.add(label);
          window.setBounds(
              area.x + (area.width - side) / 2, area.y + (area.height - side) / 2, side, side);
          window.setAlwaysOnTop(true);
          window.setVisible(true);
        });
  }
}
