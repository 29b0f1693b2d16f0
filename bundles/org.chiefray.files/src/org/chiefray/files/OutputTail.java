package org.chiefray.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.chiefray.api.Progress;

/** Drains what another program prints, so that it never blocks, and keeps the end. */
public final class OutputTail {
  private static final int KEPT_CHARACTERS = 600;
  private static final Duration LAST_WORDS = Duration.ofMillis(300);

  private final StringBuilder kept = new StringBuilder();
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

  private OutputTail() {}

  /** Starts reading, and closes the stream at its end. */
  public static OutputTail of(InputStream stream) {
    OutputTail tail = new OutputTail();
    Waiting.background(() -> tail.drain(stream)).start();
    return tail;
  }

  private void drain(InputStream stream) {
    char[] block = new char[4096];
    try (Reader reader = new InputStreamReader(stream, StandardCharsets.UTF_8)) {
      for (int count = reader.read(block); count >= 0; count = reader.read(block)) {
        synchronized (kept) {
          kept.append(block, 0, count).delete(0, Math.max(0, kept.length() - KEPT_CHARACTERS));
        }
      }
      ended.complete(true);
    } catch (IOException e) {
      ended.completeExceptionally(e);
    }
  }

  /** A sentence to append to a message, with a space before it. Empty if nothing was printed. */
  public String quoted() {
    // Bounded, because a child that lives on may hold the stream open.
    Waiting.isDone(ended, LAST_WORDS, Progress.NONE);
    synchronized (kept) {
      String text = kept.toString().replaceAll("[\\p{Cc}\\s]+", " ").strip();
      return text.isEmpty() ? "" : " It said: \"" + text + "\".";
    }
  }
}
