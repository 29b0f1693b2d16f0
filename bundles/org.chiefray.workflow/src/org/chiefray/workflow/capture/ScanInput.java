package org.chiefray.workflow.capture;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.PanelSize;
import org.chiefray.imaging.Frame;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.imaging.RowSink;
import org.chiefray.imaging.ScanFolder;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.Services;

/**
 * What to calibrate: the frames at a path, with the size and patterns that its manifest gives.
 *
 * @param place what messages call the frames
 */
public record ScanInput(PanelSize panel, Recipe recipe, List<Frame> frames, String place) {
  /** Copies the list. */
  public ScanInput {
    frames = List.copyOf(frames);
  }

  /**
   * Opens a finished capture, a bare folder of scans, or a file of many pages. A captured frame is
   * checked against its checksum when it is read.
   *
   * @param panel needed only where there is no manifest
   * @throws ChiefrayException if the capture is unfinished, or contradicts the panel or the recipe
   */
  public static ScanInput open(
      Path scans, Optional<PanelSize> panel, Recipe recipe, Services services) {
    requireSize(scans, panel);
    return CaptureManifest.find(scans)
        .map(manifest -> captured(scans, manifest, panel, recipe, services))
        .orElseGet(
            () ->
                new ScanInput(
                    panel.orElseThrow(), recipe, ScanFolder.frames(scans), scans.toString()));
  }

  /** Returns the path, unless there is neither a panel nor a manifest to give one. */
  public static Path requireSize(Path scans, Optional<PanelSize> panel) {
    if (panel.isEmpty() && !Files.exists(scans.resolve(CaptureManifest.FILE_NAME))) {
      throw new ChiefrayException(
          "The projector's size is not known, since there is no "
              + scans.resolve(CaptureManifest.FILE_NAME)
              + ".",
          "Give it with --projector, such as --projector 1920x1080.");
    }
    return scans;
  }

  private static ScanInput captured(
      Path folder,
      CaptureManifest manifest,
      Optional<PanelSize> panel,
      Recipe recipe,
      Services services) {
    Agreement agreement = new Agreement(folder, manifest);
    agreement.checkPanel(panel);
    agreement.checkPatterns(recipe, services);
    if (!manifest.finished()) {
      throw new ChiefrayException(
          "The capture in "
              + folder
              + " is unfinished: it has "
              + manifest.frames().size()
              + " of "
              + manifest.frameCount()
              + " frames.",
          "Finish it with chiefray capture --resume --out " + folder + ".");
    }
    for (StoredFrame frame : manifest.frames()) {
      if (!Files.exists(folder.resolve(frame.file()))) {
        throw spoilt(folder, frame, "is missing");
      }
    }
    Recipe named =
        recipe
            .with(ServiceKind.PATTERN_SOURCE, manifest.patterns())
            .withAssignments(
                manifest.settings().stream()
                    .filter(one -> one.serviceId().equals(manifest.patterns()))
                    .toList());
    List<Frame> frames =
        manifest.frames().stream().<Frame>map(frame -> new CheckedFrame(folder, frame)).toList();
    return new ScanInput(manifest.panel(), named, frames, folder.toString());
  }

  private static ChiefrayException spoilt(Path folder, StoredFrame frame, String how) {
    return new ChiefrayException(
        folder.resolve(frame.file()) + " (" + frame.shows() + ") " + how + ".",
        "Take it again with chiefray capture --resume, or move "
            + CaptureManifest.FILE_NAME
            + " away and give --projector to use the files as they are.");
  }

  private record CheckedFrame(Path folder, StoredFrame stored) implements Frame {
    @Override
    public String name() {
      return stored.file();
    }

    @Override
    public GreyImage read() {
      return intact().read();
    }

    @Override
    public void read(RowSink sink) {
      intact().read(sink);
    }

    private Frame intact() {
      if (!stored.isIntactIn(folder)) {
        throw spoilt(folder, stored, "has changed since it was captured");
      }
      return ImageFiles.open(folder.resolve(stored.file()));
    }
  }
}
