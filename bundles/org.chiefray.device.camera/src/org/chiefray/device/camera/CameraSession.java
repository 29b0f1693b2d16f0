package org.chiefray.device.camera;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.files.AlikeFrames;
import org.chiefray.files.Waiting;
import org.opencv.core.CvException;

/** Keeps the camera on a thread of its own, since a call into a driver cannot be interrupted. */
final class CameraSession implements AcquisitionDevice.Session {
  private static final Duration RELEASE = Duration.ofMillis(700);

  private final ExecutorService thread = Executors.newSingleThreadExecutor(Waiting::background);
  private final AlikeFrames alike = new AlikeFrames();
  private final Video video;
  private final String source;
  private final Duration limit;

  private CameraSession(Settings settings) {
    video = new Video(settings);
    source = settings.get(CameraDevice.SOURCE);
    limit = Duration.ofSeconds(settings.get(CameraDevice.TIMEOUT));
  }

  static CameraSession open(Settings settings, Progress progress) {
    CameraSession session = new CameraSession(settings);
    try {
      if (!session.call(abandoned -> session.video.open(), progress)) {
        progress.tell(
            "The camera's exposure cannot be locked from here: fix it in the camera's own software.");
      }
      return session;
    } catch (RuntimeException e) {
      session.close();
      throw e;
    }
  }

  @Override
  public GreyImage acquire(Pattern shown, Progress progress) {
    return alike.checked(call(video::take, progress), "The frame from the camera " + source);
  }

  private <T> T call(Function<BooleanSupplier, T> work, Progress progress) {
    progress.checkCancelled();
    AtomicBoolean abandoned = new AtomicBoolean();
    CompletableFuture<T> result =
        CompletableFuture.supplyAsync(() -> work.apply(abandoned::get), thread);
    try {
      if (!Waiting.isDone(result, limit, progress)) {
        throw new ChiefrayException(
            "The camera " + source + " did not answer within " + limit.toSeconds() + " s.",
            "Plug it in again, or raise camera.timeout for long exposures.");
      }
      return Waiting.result(result);
    } catch (CvException e) {
      throw new ChiefrayException(
          "OpenCV cannot use the frames of the camera " + source + ".",
          "Try another size, or take the frames with the device command.",
          e);
    } finally {
      abandoned.set(true);
    }
  }

  @Override
  public void close() {
    if (!thread.isShutdown()) {
      Future<?> released = thread.submit(video::release);
      thread.shutdown();
      Waiting.isDone(released, RELEASE, Progress.NONE);
    }
  }
}
