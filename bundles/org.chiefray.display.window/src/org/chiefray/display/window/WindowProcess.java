package org.chiefray.display.window;

import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PatternDisplay.Monitor;
import org.chiefray.api.Progress;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.OutputTail;
import org.chiefray.files.Waiting;

/**
 * The Java process that runs {@link WindowMain}. A toolkit in our own process would keep the
 * desktop's scaling, clash with SWT on macOS, and take us down with a lost X server.
 */
final class WindowProcess implements AutoCloseable {
  private static final Duration LIMIT = Duration.ofSeconds(60);

  private final Process process;
  private final OutputTail errors;
  private final BufferedReader answers;
  private final DataOutputStream requests;
  private volatile boolean closed;

  WindowProcess(String xDisplay) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-cp",
            classPath(),
            WindowMain.class.getName());
    if (!xDisplay.isEmpty()) {
      builder.environment().put("DISPLAY", xDisplay);
    }
    try {
      process = builder.start();
    } catch (IOException e) {
      throw failure("Java did not start: " + AtomicFiles.reason(e) + ".");
    }
    errors = OutputTail.of(process.getErrorStream());
    answers = process.inputReader(StandardCharsets.UTF_8);
    requests = new DataOutputStream(process.getOutputStream());
  }

  private static String classPath() {
    URL location = WindowMain.class.getProtectionDomain().getCodeSource().getLocation();
    // Equinox gives file URLs without percent-encoding; other class loaders encode them.
    File plain = new File(location.getPath());
    try {
      return (plain.exists() ? plain : new File(location.toURI())).getPath();
    } catch (URISyntaxException e) {
      throw new IllegalStateException("Cannot find the bundle at " + location, e);
    }
  }

  List<Monitor> monitors(Progress progress) {
    List<Monitor> monitors = new ArrayList<>();
    for (String one : ask(WindowMain.LIST, 0, new byte[0], progress).split(";")) {
      int[] values = Arrays.stream(one.split(" ")).mapToInt(Integer::parseInt).toArray();
      monitors.add(
          new Monitor(
              monitors.size() + 1, values[0], values[1], values[2], values[3], values[4] == 1));
    }
    return monitors;
  }

  /** Sends a request and waits for its answer. Without one, the process is ended. */
  String ask(int request, int number, byte[] levels, Progress progress) {
    if (closed) {
      throw new CancellationException("The display is closed.");
    }
    CompletableFuture<String> exchange =
        CompletableFuture.supplyAsync(
            () -> exchange(request, number, levels), work -> Waiting.background(work).start());
    String answer = "";
    try {
      if (!Waiting.isDone(exchange, LIMIT, progress)) {
        throw failure("It did not answer within " + LIMIT.toSeconds() + " s.");
      }
      answer = Waiting.result(exchange);
    } finally {
      if (answer.isEmpty() && !exchange.isDone()) {
        close();
      }
    }
    if (answer.startsWith(WindowMain.DONE)) {
      return answer.substring(WindowMain.DONE.length());
    }
    if (answer.startsWith(WindowMain.DISMISSED)) {
      throw new CancellationException("Cancelled at the pattern window.");
    }
    throw failure(
        answer.isEmpty()
            ? "Its process ended." + errors.quoted()
            : answer.substring(WindowMain.FAILED.length()));
  }

  private String exchange(int request, int number, byte[] levels) {
    try {
      requests.writeInt(request);
      requests.writeInt(number);
      requests.writeInt(levels.length);
      requests.write(levels);
      requests.flush();
    } catch (IOException e) {
      // It has ended, and its last answer says why.
      return answer();
    }
    return answer();
  }

  /** Java itself may print warnings between the answers. */
  private String answer() {
    try {
      return answers
          .lines()
          .filter(line -> line.startsWith(WindowMain.MARK))
          .findFirst()
          .orElse("");
    } catch (UncheckedIOException e) {
      return "";
    }
  }

  private static ChiefrayException failure(String why) {
    return new ChiefrayException(
        "Cannot show the pattern window. " + why,
        "Run this on the desktop that the projector is part of, with a Java that is not headless, or use --display display-command.");
  }

  boolean isRunning() {
    return !closed && process.isAlive();
  }

  @Override
  public void close() {
    closed = true;
    // It keeps nothing, and the window goes with it.
    process.destroyForcibly().onExit().join();
  }
}
