package org.chiefray.tests.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.api.tests.AcquisitionDeviceContract;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.lib.opencv.OpenCv;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.videoio.VideoWriter;
import org.opencv.videoio.Videoio;

/** Recordings stand in for a camera. */
class CameraDeviceTest extends AcquisitionDeviceContract {
  private Path folder;

  /** In frame n the first sample is n, and the second is 200. */
  @BeforeEach
  void record(@TempDir Path temporary) {
    folder = temporary;
    for (int n = 0; n < 20; n++) {
      short[] samples = {(short) (257 * n), (short) (257 * 200)};
      ImageFiles.write(
          folder.resolve(n + ".png"), new GreyImage(2, 1, 8, samples, Optional.empty()));
    }
  }

  @Override
  protected AcquisitionDevice service() {
    return Devices.named("camera");
  }

  @Override
  protected Settings settings() {
    return Devices.with(service(), Settings.DEFAULTS, "source=" + folder.resolve("%d.png"));
  }

  private AcquisitionDevice.Session open(String... changes) {
    return service().open(PANEL, Devices.with(service(), settings(), changes), Progress.NONE);
  }

  private GreyImage take(String... changes) {
    try (AcquisitionDevice.Session session = open(changes)) {
      return acquire(session, Plain.WHITE);
    }
  }

  @Test
  void dropsBufferedFramesAndAveragesTheRestBeyondEightBits() {
    try (AcquisitionDevice.Session session = open()) {
      GreyImage first = acquire(session, Plain.WHITE);
      assertThat(first.bits()).isEqualTo(16);
      assertThat(first.resolution()).isEmpty();
      assertThat(first.at(0, 0) / 257.0).isCloseTo(6.5, within(0.003));
      assertThat(first.at(1, 0)).isEqualTo(257 * 200);
      assertThat(acquire(session, Plain.BLACK).at(0, 0) / 257.0).isCloseTo(15.5, within(0.003));
      Devices.assertRefused(() -> acquire(session, Plain.WHITE), "no more frames");
    }
  }

  @Test
  void oneFrameAloneKeepsItsDepth() {
    Devices.assertSame(take("discard=2", "average=1"), ImageFiles.read(folder.resolve("2.png")));
  }

  @Test
  void readsColourMotionJpeg() {
    OpenCv.load();
    String file = folder.resolve("clip.avi").toString();
    VideoWriter writer =
        new VideoWriter(
            file,
            Videoio.CAP_OPENCV_MJPEG,
            VideoWriter.fourcc('M', 'J', 'P', 'G'),
            10,
            new Size(64, 48));
    Mat red = new Mat(48, 64, CvType.CV_8UC3, new Scalar(0, 0, 200));
    IntStream.range(0, 10).forEach(n -> writer.write(red));
    writer.release();
    red.release();
    assertThat(take("source=" + file).at(30, 20) / 257.0).isCloseTo(0.299 * 200, within(2.0));
  }

  @Test
  void refusesWhatItCannotGive() {
    Devices.assertRefused(
        () -> take("source=" + folder.resolve("absent")), "Cannot open", "absent");
    Devices.assertRefused(() -> take("width=640"), "gives 2x1");
    Devices.assertRefused(() -> take("exposure=50"), "exposure 50");
  }

  @Test
  void aSourceThatHangsTimesOut() throws IOException, InterruptedException {
    Path pipe = folder.resolve("7.png");
    try (AcquisitionDevice.Session session = open("timeout=1")) {
      Files.delete(pipe);
      assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
      Devices.assertRefused(() -> acquire(session, Plain.WHITE), "within 1 s");
      // Lets the blocked read end.
      new RandomAccessFile(pipe.toFile(), "rw").close();
    }
  }
}
