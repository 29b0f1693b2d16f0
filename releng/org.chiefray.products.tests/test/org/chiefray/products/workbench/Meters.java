package org.chiefray.products.workbench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** The probe's measurements. Each answer is a line of numbers. */
final class Meters {
  private static final double NANOS_PER_MS = 1e6;

  private final List<Double> repaintsMs = new ArrayList<>();
  private final List<Double> repaintsCpuMs = new ArrayList<>();
  private final java.lang.management.ThreadMXBean threads =
      java.lang.management.ManagementFactory.getThreadMXBean();
  private long paintStart;
  private long paintStartCpu;

  String answer(String question, Shell front) {
    Display display = front.getDisplay();
    return switch (question) {
      case "track" -> {
        display.setTracking(true);
        yield "0";
      }
      case "resources" -> {
        System.gc();
        // A colour holds nothing of the system's.
        long held =
            Arrays.stream(display.getDeviceData().objects)
                .filter(one -> !(one instanceof Color))
                .count();
        Runtime runtime = Runtime.getRuntime();
        yield held
            + " "
            + Arrays.stream(display.getShells()).flatMap(Meters::all).count()
            + " "
            + (runtime.totalMemory() - runtime.freeMemory()) / 1e6
            + " "
            + java.lang.management.ManagementFactory.getMemoryMXBean()
                    .getNonHeapMemoryUsage()
                    .getCommitted()
                / 1e6;
      }
      case "time" -> time(largestCanvas(front));
      case "baseline" -> baseline(largestCanvas(front));
      case "cpu" -> line(repaintsCpuMs.stream());
      default -> {
        String taken = line(repaintsMs.stream());
        repaintsMs.clear();
        repaintsCpuMs.clear();
        yield taken;
      }
    };
  }

  /** A filter runs before a canvas's own listeners, and the listener added here after them. */
  private String time(Control canvas) {
    canvas
        .getDisplay()
        .addFilter(
            SWT.Paint,
            event -> {
              paintStart = System.nanoTime();
              paintStartCpu = threads.getCurrentThreadCpuTime();
            });
    canvas.addListener(
        SWT.Paint,
        event -> {
          repaintsMs.add((System.nanoTime() - paintStart) / NANOS_PER_MS);
          repaintsCpuMs.add((threads.getCurrentThreadCpuTime() - paintStartCpu) / NANOS_PER_MS);
        });
    return canvas.getSize().x + " " + canvas.getSize().y;
  }

  /**
   * The least that any repaint costs: handing a blank picture of the canvas's size to the system.
   */
  private static String baseline(Control canvas) {
    Point size = canvas.getSize();
    Image target = new Image(canvas.getDisplay(), size.x, size.y);
    GC gc = new GC(target);
    String times =
        line(
            IntStream.range(0, 40)
                .mapToObj(
                    i -> {
                      long start = System.nanoTime();
                      Image blank =
                          new Image(
                              canvas.getDisplay(),
                              new ImageData(
                                  size.x,
                                  size.y,
                                  32,
                                  new PaletteData(0xFF00, 0xFF0000, 0xFF000000)));
                      gc.drawImage(blank, 0, 0);
                      blank.dispose();
                      return (System.nanoTime() - start) / NANOS_PER_MS;
                    }));
    gc.dispose();
    target.dispose();
    return times;
  }

  private static String line(Stream<Double> numbers) {
    return numbers.map(String::valueOf).collect(Collectors.joining(" "));
  }

  private static Control largestCanvas(Shell shell) {
    return all(shell)
        .filter(control -> control.getClass() == Canvas.class && control.isVisible())
        .max(Comparator.comparingInt(canvas -> canvas.getSize().x * canvas.getSize().y))
        .orElseThrow();
  }

  private static Stream<Control> all(Control control) {
    return Stream.concat(
        Stream.of(control),
        control instanceof Composite parent
            ? Arrays.stream(parent.getChildren()).flatMap(Meters::all)
            : Stream.empty());
  }
}
