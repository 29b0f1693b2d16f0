package org.chiefray.workflow.capture;

import java.time.Duration;
import java.util.Optional;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternDisplay;
import org.chiefray.api.Progress;
import org.chiefray.files.Waiting;

/** The open device and display: shows a pattern, waits, and takes its frame. */
final class Bench implements AutoCloseable {
  private static final int TRIES = 3;
  private static final Duration RETRY_PAUSE = Duration.ofMillis(500);
  private static final double PATIENCE_SECONDS = 0.25;

  private final CapturePlan plan;
  private final CaptureListener listener;
  private final Progress progress;
  private final Optional<PatternDisplay.Session> display;
  private final AcquisitionDevice.Session device;
  private int scans;
  private long scanningNanos;

  Bench(CapturePlan plan, CaptureListener listener, Progress progress) {
    this.plan = plan;
    this.listener = listener;
    this.progress = progress;
    PanelSize panel = plan.sequence().panel();
    display = plan.display().map(used -> used.service().open(panel, used.settings(), progress));
    try {
      // A camera locks its exposure on opening, and must do so under the brightest pattern.
      AcquisitionDevice kind = plan.device().service();
      Pattern.Role flood = kind.opensInTheDark() ? Pattern.Role.BLACK : Pattern.Role.WHITE;
      show(plan.pattern(plan.sequence().indexOf(flood)), 0);
      device = kind.open(panel, plan.device().settings(), new Watch("Opening the device", 0));
    } catch (RuntimeException e) {
      display.ifPresent(PatternDisplay.Session::close);
      throw e;
    }
  }

  /**
   * Takes a frame, and tries again if the device fails.
   *
   * @param patience each step lengthens the wait for the projector
   * @param framesDone how many the capture has, for the time left
   */
  GreyImage take(Pattern pattern, int patience, int framesDone) {
    Watch watch = new Watch(pattern.name() + timeLeft(framesDone), framesDone);
    for (int tries = 1; ; tries++) {
      long start = System.nanoTime();
      watch.tick();
      show(pattern, patience);
      try {
        GreyImage frame = device.acquire(pattern, watch);
        // A frame during which the display went away is not to be trusted.
        watch.checkCancelled();
        scans++;
        scanningNanos += System.nanoTime() - start;
        listener.acquired(pattern, frame);
        return frame;
      } catch (ChiefrayException e) {
        if (tries == TRIES) {
          throw e;
        }
        listener.notice(e.problem() + " Trying \"" + pattern.name() + "\" again.");
        Waiting.pause(RETRY_PAUSE.multipliedBy(tries), watch);
      }
    }
  }

  private void show(Pattern pattern, int patience) {
    progress.checkCancelled();
    if (display.isPresent()) {
      display.get().show(pattern, progress);
      double seconds = plan.settleSeconds() * (1 + patience) + PATIENCE_SECONDS * patience;
      Waiting.pause(Duration.ofMillis(Math.round(1000 * seconds)), progress);
    }
  }

  private String timeLeft(int framesDone) {
    if (scans < 2) {
      return "";
    }
    long seconds = Math.round(1e-9 * scanningNanos / scans * (plan.sequence().size() - framesDone));
    return seconds < 90
        ? ", " + seconds + " s left"
        : ", " + Math.round(seconds / 60.0) + " min left";
  }

  int scans() {
    return scans;
  }

  @Override
  public void close() {
    try {
      device.close();
    } finally {
      display.ifPresent(PatternDisplay.Session::close);
    }
  }

  /** Reports the whole capture's progress in place of one frame's. */
  private final class Watch implements Progress {
    private final String task;
    private final int framesDone;

    Watch(String task, int framesDone) {
      this.task = task;
      this.framesDone = framesDone;
    }

    void tick() {
      progress.report(task, framesDone, plan.sequence().size());
    }

    @Override
    public void report(String step, int done, int total) {
      tick();
    }

    @Override
    public void tell(String sentence) {
      listener.notice(sentence);
    }

    @Override
    public boolean isCancelled() {
      return progress.isCancelled() || display.filter(open -> !open.isShowing()).isPresent();
    }
  }
}
