package org.chiefray.products.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Times cancelling and repaints, and looks for leaks, in a heap of 1 GB. Arguments: a scratch
 * folder, and optionally a folder of scans with its projector's size, in place of a simulated
 * capture.
 */
public final class Benchmark {
  /** The whole heap is resident from the start, so that any growth is native memory. */
  private static final String OPTIONS =
      "-Xms1g -Xmx1g -XX:+AlwaysPreTouch -Dorg.eclipse.swt.graphics.Resource.reportNonDisposed=true";

  private static final int WARM_UP_CYCLES = 3;
  private static final int CYCLES = Integer.parseInt(System.getenv().getOrDefault("CYCLES", "20"));

  private final Desktop desktop;
  private final Workbench workbench;

  private Benchmark(Desktop desktop, Workbench workbench) {
    this.desktop = desktop;
    this.workbench = workbench;
  }

  public static void main(String[] arguments) throws Exception {
    Path home = Files.createDirectories(Path.of(arguments[0]));
    String simulate =
        "capture --device simulator --projector 800x600 --set simulator.bits=16 --out ";
    if (arguments.length < 3) {
      chiefray(home, simulate + "large-scans --set simulator.dpi=600");
    }
    chiefray(
        home,
        "project create large --projector " + (arguments.length < 3 ? "800x600" : arguments[2]));
    chiefray(
        home,
        "project add large --link",
        arguments.length < 3 ? "large-scans" : Path.of(arguments[1]).toAbsolutePath().toString());
    for (String command :
        List.of(
            simulate + "small-scans --set simulator.dpi=120",
            "project create small",
            "project add small small-scans --link",
            "project run small")) {
      chiefray(home, command);
    }
    Files.writeString(
        Files.createDirectories(home.resolve(".config/chiefray")).resolve("workbench.json"),
        "{\"format\": 1, \"window\": [0, 0, 1920, 1080]}");
    try (Desktop desktop = new Desktop(home, 1920, 1080);
        Workbench workbench = new Workbench(desktop, OPTIONS, "small", "large")) {
      Benchmark benchmark = new Benchmark(desktop, workbench);
      benchmark.cancelling();
      benchmark.repaints();
      benchmark.leaks();
      workbench.quit();
    }
  }

  /** Cancels ever later in a calibration, until one gets through. */
  private void cancelling() throws IOException, InterruptedException {
    workbench.see("not calibrated yet");
    for (double waitSeconds = 1; ; waitSeconds *= 1.6) {
      workbench.keys("ctrl+r");
      workbench.see("Calibrating: ");
      Thread.sleep((long) (1000 * waitSeconds));
      Optional<String> stage =
          workbench.words().stream().filter(text -> text.startsWith("Calibrating: ")).findFirst();
      if (stage.isEmpty()) {
        return;
      }
      workbench.keys("Escape");
      long start = System.nanoTime();
      while (workbench.words().stream().anyMatch(text -> text.startsWith("Calibrating: "))) {
        Thread.sleep(20);
      }
      print("Cancelled after %.2f s in %s", (System.nanoTime() - start) / 1e9, stage.get());
      if (workbench.words().contains("Intrinsics") || stage.get().contains("Saving")) {
        return;
      }
    }
  }

  private void repaints() throws IOException, InterruptedException {
    workbench.see("Residuals and coverage");
    workbench.miss("Solving");
    workbench.click("Scans");
    workbench.see("The wheel zooms");
    double[] size = workbench.measure("time");
    double baselineMs = quantile(workbench.measure("baseline"), 0.5);
    print("Canvas of %.0f x %.0f px. A blank picture takes %.1f ms.", size[0], size[1], baselineMs);
    move("rings", baselineMs);
    workbench.click("Pinhole labels");
    workbench.click("Residuals");
    workbench.choose(
        workbench.look().stream()
            .filter(thing -> thing.text().equals("Scan"))
            .findFirst()
            .orElseThrow(),
        "Decoded columns");
    move("all layers", baselineMs);
  }

  private void move(String layers, double baselineMs) throws IOException {
    Thing canvas = workbench.canvas();
    int x = canvas.left() + canvas.width() / 2;
    int y = canvas.top() + canvas.height() / 2;
    workbench.measure("repaints");
    for (int button : new int[] {4, 5, 4, 5}) {
      desktop.input("mousemove", x, y, "click", "--repeat", 14, "--delay", 120, button);
    }
    report("Zoom, " + layers, baselineMs);
    desktop.input("click", "--repeat", 4, "--delay", 120, 4, "mousedown", 1);
    workbench.measure("repaints");
    for (int i = 0; i < 60; i++) {
      desktop.input(
          "mousemove",
          x + (int) (250 * Math.sin(i / 5.0)),
          y + (int) (200 * Math.cos(i / 7.0)),
          "sleep",
          0.1);
    }
    desktop.input("mouseup", 1, "key", "0");
    report("Pan, " + layers, baselineMs);
  }

  private void report(String what, double baselineMs) throws IOException {
    double cpuMs = quantile(workbench.measure("cpu"), 0.5);
    double[] timesMs = workbench.measure("repaints");
    print(
        "%-18s %3d repaints: median %.1f ms (%.1f x blank; %.1f ms of CPU), 9 in 10 under %.1f ms",
        what,
        timesMs.length,
        quantile(timesMs, 0.5),
        quantile(timesMs, 0.5) / baselineMs,
        cpuMs,
        quantile(timesMs, 0.9));
  }

  /** Each cycle shows the large project's white frame, and all plots and blobs of the small one. */
  private void leaks() throws IOException, InterruptedException {
    workbench.measure("track");
    for (int left = 2; left > 0; left--) {
      workbench.keys("ctrl+w");
      workbench.miss(left == 2 ? "large" : "Projects");
    }
    for (int cycle = 1 - WARM_UP_CYCLES; cycle <= CYCLES; cycle++) {
      visit("large", "Scans", "Finding the rays…");
      visit(
          "small",
          "Result",
          "Residuals and coverage",
          "Scans",
          "the chief ray leaves",
          "Settings",
          "Lens distortion");
      if (cycle >= 0 && cycle % Math.max(1, CYCLES / 4) == 0) {
        double[] held = workbench.measure("resources");
        double residentMb = residentMb();
        trim();
        print(
            "After %2d cycles: %.0f SWT resources, %.0f widgets, %.0f MB of heap in use, %.0f MB of classes and compiled code, %.0f MB resident, %.0f MB trimmed",
            cycle, held[0], held[1], held[2], held[3], residentMb, residentMb());
      }
    }
  }

  /**
   * Opens a recent project, goes through pairs of a tab and the words to wait for, and closes it.
   */
  private void visit(String project, String... steps) throws IOException, InterruptedException {
    workbench.click(desktop.home().toRealPath().resolve(project).toString());
    for (int i = 0; i < steps.length; i += 2) {
      workbench.click(steps[i]);
      workbench.see(steps[i + 1]);
    }
    workbench.keys("ctrl+w");
    workbench.see("Calibrate a projector");
  }

  /**
   * The C library keeps freed memory for itself, which looks like a leak until it is given back.
   */
  private void trim() throws IOException, InterruptedException {
    Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
    if (new ProcessBuilder(
                jcmd.toString(), String.valueOf(workbench.pid()), "System.trim_native_heap")
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor()
        != 0) {
      throw new IOException("This Java cannot trim its native heap.");
    }
  }

  private double residentMb() throws IOException {
    return Files.readAllLines(Path.of("/proc/" + workbench.pid() + "/status")).stream()
        .filter(line -> line.startsWith("VmRSS"))
        .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
        .sum();
  }

  private static double quantile(double[] values, double share) {
    return Arrays.stream(values)
        .sorted()
        .skip((long) (share * values.length))
        .findFirst()
        .orElseThrow();
  }

  private static void print(String pattern, Object... values) {
    System.out.println(String.format(Locale.ROOT, pattern, values));
  }

  private static void chiefray(Path home, String words, String... more)
      throws IOException, InterruptedException {
    List<String> command =
        Stream.of(
                List.of(Workbench.install().resolve("chiefray").toString()),
                List.of(words.split(" ")),
                List.of(more),
                List.of("--quiet"))
            .flatMap(List::stream)
            .toList();
    if (new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start()
            .waitFor()
        != 0) {
      throw new IOException("Failed: " + command);
    }
  }
}
