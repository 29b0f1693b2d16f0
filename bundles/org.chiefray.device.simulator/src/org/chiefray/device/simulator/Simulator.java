package org.chiefray.device.simulator;

import java.util.List;
import java.util.stream.Stream;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.osgi.service.component.annotations.Component;

/** A ray-traced projector and rig, whose true intrinsics are known. */
@Component(service = AcquisitionDevice.class)
public final class Simulator implements AcquisitionDevice {
  static final Parameter<String> VIEW =
      Parameter.choice(
          "view",
          List.of("scanner", "screen", "board"),
          "Scan the blobs, photograph them on a screen, or photograph a checkerboard");

  @Override
  public String id() {
    return "simulator";
  }

  @Override
  public String label() {
    return "Simulated projector, masks and scanner or camera";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Stream.of(
            List.<Parameter<?>>of(VIEW),
            Projector.PARAMETERS,
            Pupil.PARAMETERS,
            Masks.PARAMETERS,
            PinholeRig.PARAMETERS,
            Scanner.PARAMETERS,
            Camera.PARAMETERS,
            Checkerboard.PARAMETERS,
            ScreenRig.PARAMETERS,
            BoardRig.PARAMETERS,
            Carriage.PARAMETERS,
            Sensor.PARAMETERS,
            SimulatedSession.PARAMETERS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public boolean needsDisplay() {
    return false;
  }

  @Override
  public Session open(PanelSize panel, Settings settings, Progress progress) {
    Projector projector = new Projector(panel, settings);
    Scene scene =
        switch (settings.get(VIEW)) {
          case "screen" -> new ScreenRig(projector, settings).scene(progress);
          case "board" -> new BoardRig(projector, settings).scene(progress);
          default -> {
            PinholeRig rig = new PinholeRig(projector, settings);
            yield rig.seenBy(new Scanner(rig.litMm(), settings), progress);
          }
        };
    return new SimulatedSession(projector, scene, settings, progress);
  }
}
