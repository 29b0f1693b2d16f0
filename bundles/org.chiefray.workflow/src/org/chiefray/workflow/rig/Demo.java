package org.chiefray.workflow.rig;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.PanelSize;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.Progress;
import org.chiefray.imaging.Frame;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Coding;
import org.chiefray.workflow.Configured;
import org.chiefray.workflow.PatternImages;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.Services;

/** A simulated capture and its calibration, beside the truth. */
public record Demo(RigCalibration result, Intrinsics truth) {
  private static final String SIMULATOR = "simulator";

  /**
   * Simulates and calibrates.
   *
   * @param scans where to keep the frames, if anywhere; a file that is already there is never
   *     replaced
   */
  public static Demo run(
      PanelSize panel, Recipe recipe, Optional<Path> scans, Services services, Progress progress) {
    Configured<AcquisitionDevice> device =
        Recipe.DEFAULT
            .withAssignments(
                List.of(new Assignment(SIMULATOR, "pitch", String.valueOf(recipe.pitchMm()))))
            .withAssignments(recipe.assignments())
            .with(ServiceKind.ACQUISITION_DEVICE, SIMULATOR)
            .configure(AcquisitionDevice.class, services);
    Coding coding = Coding.of(panel, recipe, services);
    scans
        .filter(Files::exists)
        .ifPresent(
            taken -> {
              throw new ChiefrayException(
                  taken + " already exists, and scans are never overwritten.",
                  "Remove it, or give --out another folder.");
            });
    try (AcquisitionDevice.Session session =
        device.service().open(panel, device.settings(), progress)) {
      List<Frame> frames =
          IntStream.range(0, coding.sequence().size())
              .<Frame>mapToObj(i -> new SimulatedFrame(session, coding.sequence(), i, scans))
              .toList();
      Recipe named = recipe.with(ServiceKind.PATTERN_SOURCE, coding.source().service().id());
      RigCalibration result =
          new CalibrateScans(named, services, progress)
              .run(frames, scans.map(Path::toString).orElse("the simulated capture"), panel);
      return new Demo(result, session.truth().orElseThrow());
    }
  }

  /** Rendered when it is read, since each frame is read once. */
  private record SimulatedFrame(
      AcquisitionDevice.Session session, PatternSequence sequence, int index, Optional<Path> folder)
      implements Frame {
    @Override
    public String name() {
      return PatternImages.fileName(index, sequence);
    }

    @Override
    public GreyImage read() {
      GreyImage image;
      synchronized (session) {
        image = session.acquire(sequence.patterns().get(index), Progress.NONE);
      }
      folder.ifPresent(kept -> ImageFiles.write(kept.resolve(name()), image));
      return image;
    }
  }
}
