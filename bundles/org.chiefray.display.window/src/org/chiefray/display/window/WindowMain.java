package org.chiefray.display.window;

import java.awt.AWTError;
import java.awt.GraphicsDevice;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The program behind the window. It answers each request on standard input with one line, and ends
 * when that input does, so it never outlives its parent. It may use nothing but the JDK.
 */
final class WindowMain {
  static final int LIST = 1;
  static final int OPEN = 2;
  static final int SHOW = 3;
  static final int IDENTIFY = 4;
  static final int SHOW_COLOURS = 5;

  static final String MARK = "chiefray-window ";
  static final String DONE = MARK + "done ";
  static final String FAILED = MARK + "failed ";
  static final String DISMISSED = MARK + "dismissed ";

  private final GraphicsDevice[] monitors =
      GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices();
  private final List<Cover> covers = new ArrayList<>();

  private WindowMain() {}

  public static void main(String[] arguments) {
    // Set here, since _JAVA_OPTIONS would override the command line.
    System.setProperty("sun.java2d.uiScale.enabled", "false");
    System.setProperty("sun.java2d.uiScale", "1");
    System.setProperty("sun.java2d.d3d", "false");
    System.setProperty("sun.awt.noerasebackground", "true");
    try {
      new WindowMain().serve(new DataInputStream(System.in));
    } catch (EOFException e) {
      end(DISMISSED);
    } catch (HeadlessException e) {
      end(FAILED + "There is no screen.");
    } catch (AWTError | LinkageError | IllegalStateException e) {
      end(FAILED + e.getMessage());
    } catch (IOException
        | InterruptedException
        | InvocationTargetException
        | RuntimeException
        | OutOfMemoryError e) {
      end(FAILED + e + ".");
    }
  }

  private void serve(DataInputStream requests)
      throws IOException, InterruptedException, InvocationTargetException {
    while (true) {
      int request = requests.readInt();
      int number = requests.readInt();
      byte[] levels = new byte[requests.readInt()];
      requests.readFully(levels);
      switch (request) {
        case OPEN -> covers.add(Cover.over(monitors[number - 1]));
        case SHOW -> covers.get(0).showLevels(levels);
        case SHOW_COLOURS -> covers.get(0).showColours(levels);
        case IDENTIFY -> {
          for (int i = 0; i < monitors.length; i++) {
            Badge.show(monitors[i], i + 1);
          }
        }
        default -> {}
      }
      System.out.println(DONE + (request == LIST ? list() : ""));
    }
  }

  private String list() {
    GraphicsDevice primary =
        GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
    return Arrays.stream(monitors)
        .map(
            monitor -> {
              java.awt.Rectangle area = Cover.devicePixels(monitor);
              return area.width
                  + " "
                  + area.height
                  + " "
                  + area.x
                  + " "
                  + area.y
                  + (monitor.equals(primary) ? " 1" : " 0");
            })
        .collect(Collectors.joining(";"));
  }

  /** Halts, since an orderly exit would wait for a toolkit that may be stuck. */
  static void end(String answer) {
    System.out.println(answer.replaceAll("\\s+", " "));
    Runtime.getRuntime().halt(0);
  }
}
