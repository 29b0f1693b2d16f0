package org.chiefray.device.camera;

import java.io.File;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Parameter;
import org.chiefray.api.Settings;
import org.chiefray.imaging.Mats;
import org.chiefray.lib.opencv.OpenCv;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.imgproc.Imgproc;
import org.opencv.videoio.VideoCapture;
import org.opencv.videoio.Videoio;

/** OpenCV's side of a camera. Its calls block, and all must come from one thread. */
final class Video {
  private static final int WARM_UP_FRAMES = 15;
  private static final int BEYOND_ANY_SENSOR = 16_384;

  private final Settings settings;
  private final String source;
  private final VideoCapture capture;
  private final Locks locks;

  Video(Settings settings) {
    OpenCv.load();
    this.settings = settings;
    source = settings.get(CameraDevice.SOURCE);
    capture = new VideoCapture();
    locks = new Locks(capture::get, capture::set);
  }

  /** Returns false for a camera whose exposure may still change by itself. */
  boolean open() {
    boolean index = source.matches("\\d{1,2}");
    if (!(index ? capture.open(Integer.parseInt(source)) : openPath())) {
      throw new ChiefrayException(
          "Cannot open the camera " + source + ".",
          "Check that it is plugged in, allowed and not in use, and set camera.source to its index or path.");
    }
    boolean live = index || source.startsWith("/dev/");
    if (live) {
      // Drivers choose the nearest size that they have.
      capture.set(Videoio.CAP_PROP_FRAME_WIDTH, asked(CameraDevice.WIDTH, BEYOND_ANY_SENSOR));
      capture.set(Videoio.CAP_PROP_FRAME_HEIGHT, asked(CameraDevice.HEIGHT, BEYOND_ANY_SENSOR));
      drop(WARM_UP_FRAMES, () -> false);
    }
    return locks.lock(settings, capture.getBackendName().startsWith("V4L")) || !live;
  }

  private boolean openPath() {
    if (source.matches(".*%0?\\d*d.*")) {
      return capture.open(source, Videoio.CAP_IMAGES);
    }
    boolean avi = source.toLowerCase(Locale.ROOT).endsWith(".avi");
    return new File(source).exists()
        && capture.open(source, avi ? Videoio.CAP_OPENCV_MJPEG : Videoio.CAP_ANY);
  }

  private int asked(Parameter<Integer> side, int otherwise) {
    return settings.get(side) == 0 ? otherwise : settings.get(side);
  }

  /** The mean of the frames that follow the buffered ones. */
  GreyImage take(BooleanSupplier abandoned) {
    drop(settings.get(CameraDevice.DISCARD), abandoned);
    int count = settings.get(CameraDevice.AVERAGE);
    Mat frame = new Mat();
    Mat sum = new Mat();
    try {
      for (int i = 0; i < count; i++) {
        drop(1, abandoned);
        if (!capture.retrieve(frame) || frame.empty()) {
          throw stopped();
        }
        checkSize(frame);
        if (count == 1) {
          return Mats.toGrey(frame, Optional.empty());
        }
        frame.convertTo(frame, CvType.CV_32F, frame.depth() == CvType.CV_8U ? 257 : 1);
        if (frame.channels() > 1) {
          Imgproc.cvtColor(frame, frame, Imgproc.COLOR_BGR2GRAY);
        }
        if (i == 0) {
          frame.copyTo(sum);
        } else {
          Core.add(sum, frame, sum);
        }
      }
      sum.convertTo(sum, CvType.CV_16U, 1.0 / count);
      return Mats.toGrey(sum, Optional.empty());
    } finally {
      frame.release();
      sum.release();
    }
  }

  private void checkSize(Mat frame) {
    if (asked(CameraDevice.WIDTH, frame.cols()) != frame.cols()
        || asked(CameraDevice.HEIGHT, frame.rows()) != frame.rows()) {
      throw new ChiefrayException(
          "The camera "
              + source
              + " gives "
              + frame.cols()
              + "x"
              + frame.rows()
              + ", not the size that was set.",
          "Set camera.width and camera.height to a size that it has, or leave them out.");
    }
  }

  private void drop(int count, BooleanSupplier abandoned) {
    for (int i = 0; i < count; i++) {
      if (abandoned.getAsBoolean()) {
        throw new CancellationException("Cancelled.");
      }
      if (!capture.grab()) {
        throw stopped();
      }
    }
  }

  private ChiefrayException stopped() {
    return new ChiefrayException(
        "The camera " + source + " gives no more frames.",
        "Check its cable and that no other program uses it, then try again.");
  }

  void release() {
    try {
      locks.restore();
    } finally {
      capture.release();
    }
  }
}
