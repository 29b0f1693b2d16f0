package org.chiefray.device.camera;

import java.nio.file.Path;
import java.util.List;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.osgi.service.component.annotations.Component;

/** A camera that OpenCV can open. */
@Component(service = AcquisitionDevice.class)
public final class CameraDevice implements AcquisitionDevice {
  static final Parameter<String> SOURCE =
      Parameter.text("source", "0", "The camera's index or path, or a recording");
  static final Parameter<Integer> WIDTH =
      Parameter.integer(
          "width", 0, 0, 32_768, "samples", "The frame's width; 0 asks for the largest");
  static final Parameter<Integer> HEIGHT =
      Parameter.integer(
          "height", 0, 0, 32_768, "samples", "The frame's height; 0 asks for the largest");
  static final Parameter<Integer> EXPOSURE =
      Parameter.integer(
          "exposure",
          0,
          -100,
          10_000_000,
          "",
          "In the driver's units; 0 holds what the camera chose");
  static final Parameter<Integer> FOCUS =
      Parameter.integer(
          "focus", -1, -1, 100_000, "", "In the driver's units; -1 holds what the camera chose");
  static final Parameter<Integer> DISCARD =
      Parameter.integer(
          "discard",
          5,
          0,
          1000,
          "frames",
          "Dropped first, since they may show the previous pattern");
  static final Parameter<Integer> AVERAGE =
      Parameter.integer("average", 4, 1, 256, "frames", "Averaged into each 16-bit frame");
  static final Parameter<Integer> TIMEOUT =
      Parameter.integer(
          "timeout", 30, 1, 3600, "s", "The longest wait for opening or for one averaged frame");

  @Override
  public String id() {
    return "camera";
  }

  @Override
  public String label() {
    return "Camera, through OpenCV";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(SOURCE, WIDTH, HEIGHT, EXPOSURE, FOCUS, DISCARD, AVERAGE, TIMEOUT);
  }

  @Override
  public Session open(PanelSize panel, Settings settings, Progress progress) {
    return CameraSession.open(settings, progress);
  }

  @Override
  public List<Unit> attached(Settings settings) {
    return VideoNodes.in(Path.of("/sys/class/video4linux"));
  }
}
