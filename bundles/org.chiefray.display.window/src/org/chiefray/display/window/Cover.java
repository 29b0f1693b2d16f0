package org.chiefray.display.window;

import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.GraphicsDevice;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The window that covers a monitor. Its image is touched on the event thread alone. */
@NonNullByDefault({})
final class Cover extends Frame {
  private static final long serialVersionUID = 1L;
  private static final int POLL_MILLIS = 50;
  private static final int MOST_POLLS = 200;

  /** A window manager may move a new window more than once. */
  private static final int STEADY_POLLS = 4;

  private final transient GraphicsDevice monitor;
  private final transient BufferedImage image;

  private Cover(GraphicsDevice monitor) {
    super("Chiefray patterns", monitor.getDefaultConfiguration());
    this.monitor = monitor;
    Rectangle area = devicePixels(monitor);
    // A grey image would go through a colour conversion on its way to the screen.
    image = new BufferedImage(area.width, area.height, BufferedImage.TYPE_INT_RGB);
  }

  static Rectangle devicePixels(GraphicsDevice monitor) {
    GraphicsConfiguration configuration = monitor.getDefaultConfiguration();
    return configuration
        .getDefaultTransform()
        .createTransformedShape(configuration.getBounds())
        .getBounds();
  }

  /** Returns once the monitor is covered, in black. */
  static Cover over(GraphicsDevice monitor) throws InterruptedException, InvocationTargetException {
    if (monitor.getDefaultConfiguration().getColorModel().getPixelSize() < 24) {
      throw new IllegalStateException("The monitor has too few colours for 256 grey levels.");
    }
    Cover cover = new Cover(monitor);
    EventQueue.invokeAndWait(cover::appear);
    for (int polls = 0, steady = 0; polls < MOST_POLLS && steady < STEADY_POLLS; polls++) {
      Thread.sleep(POLL_MILLIS);
      steady = cover.isInPlace() ? steady + 1 : 0;
    }
    cover.checkInPlace();
    return cover;
  }

  private void appear() {
    setUndecorated(true);
    setBackground(Color.BLACK);
    setBounds(monitor.getDefaultConfiguration().getBounds());
    setAlwaysOnTop(true);
    setCursor(
        getToolkit()
            .createCustomCursor(
                new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB), new Point(), "none"));
    addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            if (event.getKeyCode() == KeyEvent.VK_ESCAPE) {
              WindowMain.end(WindowMain.DISMISSED);
            }
          }
        });
    addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            WindowMain.end(WindowMain.DISMISSED);
          }

          @Override
          public void windowIconified(WindowEvent event) {
            WindowMain.end(WindowMain.FAILED + "It was minimised.");
          }
        });
    setVisible(true);
    // Panels and menu bars yield only to this mode. On Windows it would end with the focus.
    if (!System.getProperty("os.name").startsWith("Windows")) {
      monitor.setFullScreenWindow(this);
    }
    requestFocus();
  }

  private boolean isInPlace() {
    Rectangle area = monitor.getDefaultConfiguration().getBounds();
    return isShowing()
        && new Rectangle(getLocationOnScreen(), getSize()).equals(area)
        && devicePixels(monitor).getSize().equals(image.getRaster().getBounds().getSize());
  }

  private void checkInPlace() {
    if (!isInPlace()) {
      throw new IllegalStateException(
          "The desktop has moved or resized it, or the monitor has changed.");
    }
  }

  /** Returns once the window system has the pixels. */
  void showLevels(byte[] levels) throws InterruptedException, InvocationTargetException {
    showPixels(pixels -> Arrays.setAll(pixels, i -> 0x010101 * (levels[i] & 0xFF)));
  }

  /** The same for four bytes a pixel: zero, red, green and blue. */
  void showColours(byte[] colours) throws InterruptedException, InvocationTargetException {
    showPixels(ByteBuffer.wrap(colours).asIntBuffer()::get);
  }

  private void showPixels(Consumer<int[]> fill)
      throws InterruptedException, InvocationTargetException {
    checkInPlace();
    EventQueue.invokeAndWait(
        () -> {
          fill.accept(((DataBufferInt) image.getRaster().getDataBuffer()).getData());
          Graphics graphics = getGraphics();
          paint(graphics);
          graphics.dispose();
          getToolkit().sync();
        });
  }

  @Override
  public void update(Graphics graphics) {
    paint(graphics);
  }

  @Override
  public void paint(Graphics graphics) {
    // On macOS scaling cannot be switched off.
    ((Graphics2D) graphics).setTransform(new AffineTransform());
    graphics.drawImage(image, 0, 0, null);
  }
}
