package org.chiefray.workflow.capture;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.PanelSize;
import org.chiefray.files.AtomicFiles;
import org.chiefray.files.Json;
import org.chiefray.workflow.Assignment;

/**
 * The file capture.json: what a capture was taken with, and the frames that it has so far.
 *
 * @param patterns the id of the pattern source
 * @param device the id of the acquisition device
 * @param display the id of the display, unless the device needs none
 * @param settings every parameter of those services, so that a changed default changes nothing
 * @param settleSeconds the wait between showing a pattern and taking its frame
 * @param rigCheck false for frames that are not of a pinhole rig
 * @param frameCount the number of patterns
 * @param frames in the patterns' order
 */
public record CaptureManifest(
    PanelSize panel,
    String patterns,
    String device,
    Optional<String> display,
    List<Assignment> settings,
    double settleSeconds,
    boolean rigCheck,
    int frameCount,
    List<StoredFrame> frames) {
  /** Its name in a capture's folder. */
  public static final String FILE_NAME = "capture.json";

  /** Copies the lists, and sorts the frames. */
  public CaptureManifest {
    settings = List.copyOf(settings);
    frames = frames.stream().sorted(Comparator.comparingInt(StoredFrame::index)).toList();
  }

  /**
   * The manifest in a folder. Empty if it has none, or is no folder.
   *
   * @throws ChiefrayException if the manifest is damaged or of a newer format
   */
  public static Optional<CaptureManifest> find(Path folder) {
    Path file = folder.resolve(FILE_NAME);
    return Files.exists(file) ? Optional.of(ManifestJson.read(file)) : Optional.empty();
  }

  /** Whether every pattern has its frame. */
  public boolean finished() {
    return frames.size() == frameCount;
  }

  /** The frame of one pattern, if it has been taken. */
  public Optional<StoredFrame> frame(int index) {
    return frames.stream().filter(frame -> frame.index() == index).findFirst();
  }

  /** The same with other frames. */
  public CaptureManifest withFrames(List<StoredFrame> others) {
    return new CaptureManifest(
        panel, patterns, device, display, settings, settleSeconds, rigCheck, frameCount, others);
  }

  /** Replaces the manifest in a folder, whole or not at all. */
  public void write(Path folder) {
    AtomicFiles.write(folder.resolve(FILE_NAME), Json.text(ManifestJson.of(this)));
  }
}
