package org.chiefray.workflow.capture;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Pattern;
import org.chiefray.api.Progress;
import org.chiefray.workflow.Services;

/**
 * Shows patterns and takes their frames into a folder. To stop it, cancel its progress: the frames
 * so far are kept, and {@link #resume} goes on.
 */
public final class Capture {
  private final Services services;
  private final CaptureListener listener;
  private final Progress progress;

  public Capture(Services services, CaptureListener listener, Progress progress) {
    this.services = services;
    this.listener = listener;
    this.progress = progress;
  }

  /**
   * Takes white and black, and stores nothing.
   *
   * @throws ChiefrayException saying what to move or set, if the rig would not do
   */
  public RigReport check(CaptureRequest request) {
    CapturePlan plan = CapturePlan.of(request, services);
    try (Bench bench = new Bench(plan, listener, progress)) {
      return new Opening(plan, bench, progress).check();
    }
  }

  /** A new capture, into a folder that holds no frames or pictures. */
  public CaptureResult run(CaptureRequest request, Path folder) {
    CapturePlan plan = CapturePlan.of(request, services);
    // First, so that not even the lock's file is left in a folder of the user's pictures.
    if (CaptureManifest.find(folder).isEmpty()) {
      FrameStore.requireUnused(folder);
    }
    try (FolderLock lock = FolderLock.on(folder)) {
      FrameStore.requireUnused(folder);
      return fill(folder, plan, List.of());
    }
  }

  /** Takes the frames that a folder lacks. If it has no manifest yet, this is {@link #run}. */
  public CaptureResult resume(CaptureRequest request, Path folder) {
    if (CaptureManifest.find(folder).isEmpty()) {
      return run(request, folder);
    }
    try (FolderLock lock = FolderLock.on(folder)) {
      CaptureManifest manifest = CaptureManifest.find(folder).orElseThrow();
      return fill(
          folder, CapturePlan.resuming(request, manifest, folder, services), manifest.frames());
    }
  }

  private CaptureResult fill(Path folder, CapturePlan plan, List<StoredFrame> listed) {
    FrameStore store = new FrameStore(folder, plan, listed, listener, progress);
    int kept = store.manifest().frames().size();
    if (store.manifest().finished()) {
      return new CaptureResult(store.manifest(), kept, 0, List.of());
    }
    if (listed.isEmpty()) {
      // From here on --resume needs no other option.
      store.put(Map.of());
    }
    boolean begun = false;
    try (Bench bench = new Bench(plan, listener, progress)) {
      Opening opening = new Opening(plan, bench, progress);
      Opening.Ready ready = kept == 0 ? opening.begin(store) : opening.resume(store, folder);
      begun = true;
      ready.warnings().forEach(listener::notice);
      store.checkRoom(plan.sequence().indexOf(Pattern.Role.WHITE));
      FrameTaker taker = new FrameTaker(plan, bench, store, ready, listener);
      IntStream.range(0, plan.sequence().size())
          .filter(index -> !store.has(index))
          .forEachOrdered(taker::take);
      return new CaptureResult(store.manifest(), kept, bench.scans(), ready.warnings());
    } catch (CancellationException e) {
      throw new CancellationException(
          "The capture was cancelled, or its display closed." + goOn(store));
    } catch (ChiefrayException e) {
      throw begun ? new ChiefrayException(e.problem(), e.nextStep() + goOn(store), e) : e;
    }
  }

  private static String goOn(FrameStore store) {
    CaptureManifest manifest = store.manifest();
    return " "
        + manifest.frames().size()
        + " of "
        + manifest.frameCount()
        + " frames are kept; go on with --resume.";
  }
}
