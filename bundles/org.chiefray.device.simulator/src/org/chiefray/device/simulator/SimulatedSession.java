package org.chiefray.device.simulator;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.Parameter;
import org.chiefray.api.Pattern;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;

/** Turns patterns into frames of a scene that was traced once. */
final class SimulatedSession implements AcquisitionDevice.Session {
  static final Parameter<Double> FRAME_SECONDS =
      Parameter.number(
          "frame-seconds", 0, 0, 3600, "s", "Wait for each frame, like a slow scanner");
  static final List<Parameter<?>> PARAMETERS = List.of(Chance.SEED, FRAME_SECONDS);

  private static final long WAIT_STEP_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final Projector projector;
  private final Scene scene;
  private final Settings settings;
  private final Sensor sensor;

  SimulatedSession(Projector projector, Scene scene, Settings settings, Progress progress) {
    this.projector = projector;
    this.scene = scene;
    this.settings = settings;
    float peak = 0;
    for (float light : scene.lightUnder(PanelLight.white(projector.panel()), progress)) {
      peak = light > peak ? light : peak;
    }
    sensor = new Sensor(peak, settings);
  }

  @Override
  public GreyImage acquire(Pattern shown, Progress progress) {
    waitForScanner(progress);
    float[] light = scene.lightUnder(projector.show(shown, progress), progress);
    String frame = settings.get(BoardRig.POSE) + " " + shown.name();
    Carriage carriage = new Carriage(scene, light, settings, Chance.of(settings, "slip " + frame));
    short[] samples = sensor.read(carriage, Chance.of(settings, "noise " + frame), progress);
    return new GreyImage(
        scene.width(), scene.height(), settings.get(Sensor.BITS), samples, scene.resolution());
  }

  private void waitForScanner(Progress progress) {
    long endNanos = System.nanoTime() + Math.round(settings.get(FRAME_SECONDS) * 1e9);
    do {
      progress.checkCancelled();
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("Cancelled.");
      }
      LockSupport.parkNanos(Math.min(WAIT_STEP_NANOS, endNanos - System.nanoTime()));
    } while (endNanos - System.nanoTime() > 0);
  }

  @Override
  public Optional<Intrinsics> truth() {
    return Optional.of(projector.intrinsics());
  }

  @Override
  public void close() {
    // Only memory is held.
  }
}
