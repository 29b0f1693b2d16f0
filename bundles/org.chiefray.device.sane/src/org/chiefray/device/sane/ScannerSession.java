package org.chiefray.device.sane;

import au.com.southsky.jfreesane.SaneDevice;
import au.com.southsky.jfreesane.SaneException;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.files.AlikeFrames;
import org.chiefray.files.Waiting;

/**
 * An open scanner. Whatever goes wrong, the connection is dropped and the next attempt sets up a
 * new one, since a failed request may leave unread bytes on the old.
 */
final class ScannerSession implements AcquisitionDevice.Session {
  private static final Duration REPORT_EVERY = Duration.ofMillis(250);

  private record Ready(Link link, SaneDevice device, Setup setup) {}

  private interface Step<T> {
    T run(Link link) throws IOException, SaneException;
  }

  private final AlikeFrames alike = new AlikeFrames();
  private final AtomicInteger percent = new AtomicInteger();
  private Settings settings;
  private Optional<Ready> ready = Optional.empty();
  private CompletableFuture<?> dropping = CompletableFuture.completedFuture(true);
  private boolean closed;

  private ScannerSession(Settings settings) {
    this.settings = settings;
  }

  static ScannerSession open(Settings settings, Progress progress) {
    ScannerSession session = new ScannerSession(settings);
    try {
      String name = session.retried(() -> session.prepared(progress), progress).device().getName();
      // A later connection must find this scanner and no other.
      session.settings = settings.with(SaneScanner.DEVICE, name);
      return session;
    } catch (ChiefrayException e) {
      session.close();
      throw e;
    }
  }

  @Override
  public GreyImage acquire(Pattern shown, Progress progress) {
    if (closed) {
      throw new IllegalStateException("The scanner is closed");
    }
    GreyImage frame = retried(() -> scan(progress), progress);
    progress.report("Scanning", 100, 100);
    return alike.checked(frame, "The scan");
  }

  private GreyImage scan(Progress progress) {
    Ready now = prepared(progress);
    Scan scan =
        new Scan(now.setup(), settings.get(SaneScanner.DEPTH), now.link()::isClosed, percent);
    return call(now.link(), link -> scan.take(now.device()), "Scanning", progress);
  }

  private Ready prepared(Progress progress) {
    if (ready.isEmpty()) {
      // The old daemon has the scanner until it ends.
      while (!Waiting.isDone(dropping, REPORT_EVERY, progress)) {
        progress.report("Freeing the scanner", 0, 1);
      }
      ready = Optional.of(call(new Link(settings), this::setUp, "Opening the scanner", progress));
    }
    return ready.get();
  }

  private Ready setUp(Link link) throws IOException, SaneException {
    link.connect();
    SaneDevice device = link.open(settings.get(SaneScanner.DEVICE));
    return new Ready(link, device, Setup.apply(new Options(device), settings));
  }

  private <T> T retried(Supplier<T> attempt, Progress progress) {
    int retries = settings.get(SaneScanner.RETRIES);
    int failures = 0;
    while (true) {
      progress.checkCancelled();
      try {
        return attempt.get();
      } catch (CompletionException e) {
        Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
        if (cause instanceof Scan.DeepPasses) {
          settings = settings.with(SaneScanner.DEPTH, "8");
        } else if (Failures.passes(cause) && failures < retries) {
          progress.report("Trying the scanner again", failures, retries);
          Waiting.pause(Duration.ofMillis(500L << Math.min(failures++, 4)), progress);
        } else {
          String scanner = ("The scanner " + settings.get(SaneScanner.DEVICE)).strip();
          throw Failures.explained(cause, scanner, settings);
        }
      }
    }
  }

  /** On another thread, as the library's reads ignore interrupts. Socket time-outs bound it. */
  private <T> T call(Link link, Step<T> step, String task, Progress progress) {
    percent.set(0);
    CompletableFuture<T> work = new CompletableFuture<>();
    Waiting.background(
            () -> {
              try {
                work.complete(step.run(link));
              } catch (IOException | SaneException | RuntimeException | Error e) {
                work.completeExceptionally(e);
              }
            })
        .start();
    try {
      while (!Waiting.isDone(work, REPORT_EVERY, progress)) {
        progress.report(task, percent.get(), 100);
      }
      return work.join();
    } catch (RuntimeException e) {
      drop(link);
      throw e;
    }
  }

  /** In the background, so that a cancellation does not wait for the carriage. */
  private void drop(Link link) {
    ready = Optional.empty();
    dropping = CompletableFuture.runAsync(link::close, work -> Waiting.background(work).start());
  }

  @Override
  public void close() {
    closed = true;
    ready.ifPresent(now -> drop(now.link()));
    dropping.join();
  }
}
