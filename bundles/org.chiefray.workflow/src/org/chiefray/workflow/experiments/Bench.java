package org.chiefray.workflow.experiments;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.api.Progress;
import org.chiefray.board.Board;
import org.chiefray.files.Grid;
import org.chiefray.imaging.Frame;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Calibration;
import org.chiefray.workflow.Coding;
import org.chiefray.workflow.Configured;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.Services;
import org.chiefray.workflow.board.PoseFrames;
import org.chiefray.workflow.rig.Demo;

/** The simulator, set up as one condition. The user's own settings come last, and so hold. */
final class Bench {
  private static final String SIMULATOR = "simulator";
  private static final Grid CORNERS = new Grid(10, 7);
  private static final double SHEET_MM = 0.5;

  private final Condition condition;
  private final Recipe chosen;
  private final Services services;
  private final Progress progress;

  Bench(Condition condition, Recipe chosen, Services services, Progress progress) {
    this.condition = condition;
    this.chosen = chosen;
    this.services = services;
    this.progress = progress;
  }

  static Assignment set(String name, Object value) {
    return new Assignment(SIMULATOR, name, String.valueOf(value));
  }

  Board board() {
    return new Board(CORNERS, condition.squareMm());
  }

  Coding coding() {
    return Coding.of(condition.panel(), chosen, services);
  }

  /** Scans the rig and calibrates it. */
  Calibration rig(UnaryOperator<Recipe> method) {
    return Demo.run(
            condition.panel(),
            method.apply(recipe(List.of())),
            Optional.empty(),
            services,
            progress)
        .result()
        .calibration();
  }

  /** With settings that one experiment cannot do without. */
  AcquisitionDevice.Session open(List<Assignment> needed) {
    Configured<AcquisitionDevice> device =
        recipe(needed)
            .with(ServiceKind.ACQUISITION_DEVICE, SIMULATOR)
            .configure(AcquisitionDevice.class, services);
    return device.service().open(condition.panel(), device.settings(), progress);
  }

  AcquisitionDevice.Session openBoard(int pose) {
    return open(
        List.of(
            set("view", "board"),
            set("board-pose", pose),
            set("target-columns", CORNERS.columns()),
            set("target-rows", CORNERS.rows()),
            set("target-square", condition.squareMm())));
  }

  /** Each frame is rendered when it is read, from a scene that is traced only then. */
  PoseFrames pose(String name, Supplier<AcquisitionDevice.Session> camera) {
    Coding coding = coding();
    return new PoseFrames(
        name,
        coding.sequence().patterns().stream()
            .<Frame>map(pattern -> new Shot(camera, pattern))
            .toList(),
        coding);
  }

  private Recipe recipe(List<Assignment> needed) {
    Figures k = condition.rig();
    double width = condition.panel().width();
    double height = condition.panel().height();
    List<Assignment> own =
        List.of(
            set("throw-ratio", k.fx() / width),
            set("pixel-aspect", k.fy() / k.fx()),
            set("shift-x", (k.cx() - (width - 1) / 2) / width),
            set("shift-y", (k.cy() - (height - 1) / 2) / height),
            set("focus", condition.focusMm()),
            set("pupil", condition.pupilMm()),
            set("sheet", SHEET_MM),
            set("dpi", 300),
            set("camera-width", 960),
            set("camera-height", 720),
            set("camera-focal", k.fx() / width),
            set("room-light", 0.02));
    return Recipe.DEFAULT
        .withPitchMm(chosen.pitchMm())
        .withAssignments(own)
        .withAssignments(chosen.assignments())
        .withAssignments(needed);
  }

  /** A photograph of one pattern. */
  record Shot(Supplier<AcquisitionDevice.Session> camera, Pattern pattern) implements Frame {
    @Override
    public String name() {
      return pattern.name();
    }

    @Override
    public GreyImage read() {
      synchronized (camera) {
        return camera.get().acquire(pattern, Progress.NONE);
      }
    }
  }
}
