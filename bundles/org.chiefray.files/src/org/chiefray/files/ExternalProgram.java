package org.chiefray.files;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Progress;

/** Runs a user's program to its end, with no shell and no input. */
public final class ExternalProgram {
  private static final Duration GRACE = Duration.ofMillis(400);

  private ExternalProgram() {}

  /**
   * Returns once the program has ended with status 0. A time-out or a cancellation ends it and the
   * processes under it.
   *
   * @param arguments the program, then its arguments
   * @param output where its standard output goes
   * @return the end of its standard error, for a caller that finds fault with the result
   * @throws ChiefrayException if it cannot start, fails or takes too long
   */
  public static OutputTail run(
      List<String> arguments, ProcessBuilder.Redirect output, Duration limit, Progress progress) {
    progress.checkCancelled();
    Process process = start(arguments, output);
    OutputTail errors = OutputTail.of(process.getErrorStream());
    String program = "The program " + arguments.get(0);
    boolean ended = false;
    try {
      ended = Waiting.isDone(process.onExit(), limit, progress);
    } finally {
      if (!ended) {
        endTree(process.toHandle());
      }
    }
    if (!ended) {
      throw new ChiefrayException(
          program + " did not finish within " + limit.toSeconds() + " s." + errors.quoted(),
          "Check that it does not wait for an answer, or raise the setting timeout.");
    }
    if (process.exitValue() != 0) {
      throw new ChiefrayException(
          program + " failed with status " + process.exitValue() + "." + errors.quoted(),
          "Run the command by hand until it works, then try again.");
    }
    return errors;
  }

  private static Process start(List<String> arguments, ProcessBuilder.Redirect output) {
    if (arguments.isEmpty()) {
      throw new ChiefrayException("The command is empty.", "Give a program and its arguments.");
    }
    try {
      Process process = new ProcessBuilder(arguments).redirectOutput(output).start();
      process.getOutputStream().close();
      return process;
    } catch (IOException e) {
      String reason = AtomicFiles.reason(e.getCause() instanceof IOException cause ? cause : e);
      throw new ChiefrayException(
          "Cannot start the program " + arguments.get(0) + ": " + reason + ".",
          "Install it or give its full path, in quotes if that has spaces.",
          e);
    }
  }

  /** Asks a process and all under it to end, and a moment later forces them. */
  public static void endTree(ProcessHandle root) {
    // Listed first: once a parent is gone, its children can no longer be found.
    List<ProcessHandle> tree = withDescendants(root).toList();
    try {
      tree.forEach(ProcessHandle::destroy);
      Waiting.isDone(
          CompletableFuture.allOf(
              tree.stream().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new)),
          GRACE,
          Progress.NONE);
    } finally {
      tree.stream()
          .filter(ProcessHandle::isAlive)
          .flatMap(ExternalProgram::withDescendants)
          .toList()
          .forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static Stream<ProcessHandle> withDescendants(ProcessHandle root) {
    return Stream.concat(Stream.of(root), root.descendants());
  }
}
