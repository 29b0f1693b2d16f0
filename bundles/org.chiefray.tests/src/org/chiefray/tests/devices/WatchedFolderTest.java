package org.chiefray.tests.devices;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.GreyImage;
import org.chiefray.api.Pattern;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.api.tests.AcquisitionDeviceContract;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.imaging.Mats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.imgcodecs.Imgcodecs;

class WatchedFolderTest extends AcquisitionDeviceContract {
  private static final GreyImage OLD = Devices.noise(40, 30, 16, 1);
  private static final GreyImage NEW = Devices.noise(40, 30, 16, 2);

  @TempDir Path folder;
  @TempDir Path elsewhere;

  @Override
  protected AcquisitionDevice service() {
    return Devices.named("watched-folder");
  }

  @Override
  protected Settings settings() {
    return Devices.with(
        service(), Settings.DEFAULTS, "folder=" + folder, "settle=0.1", "timeout=20");
  }

  /** A user who does the next thing each time that the device says it is waiting. */
  private static Progress user(Runnable... actions) {
    Iterator<Runnable> next = List.of(actions).iterator();
    return (task, done, total) -> {
      assertThat(task).contains("Press Scan");
      if (done < total && next.hasNext()) {
        next.next().run();
      }
    };
  }

  @Override
  protected GreyImage acquire(AcquisitionDevice.Session session, Pattern shown) {
    return session.acquire(shown, user(() -> save(shown.name() + ".png", NEW)));
  }

  private GreyImage take(Progress user, String... changes) {
    try (AcquisitionDevice.Session session =
        service().open(PANEL, Devices.with(service(), settings(), changes), user)) {
      return session.acquire(Plain.WHITE, user);
    }
  }

  private void save(String name, GreyImage image) {
    ImageFiles.write(folder.resolve(name), image);
  }

  private void saveInPlace(String name, byte[] bytes) {
    try {
      Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private byte[] encoded(String ending) throws IOException {
    Mat mat = Mats.toMat(Devices.noise(200, 150, 8, 3));
    mat.convertTo(mat, CvType.CV_8U, 1.0 / 257);
    Path file = elsewhere.resolve("whole." + ending);
    Imgcodecs.imwrite(file.toString(), mat);
    mat.release();
    return Files.readAllBytes(file);
  }

  @Test
  void takesOnlyTheNewImageAndLeavesEveryFile() {
    save("old.png", OLD);
    save("moved.png", OLD);
    Runnable scan =
        () -> {
          List.of("._a.png", "~a.png", "a.png.part", "a.tmp.png", "a.xml")
              .forEach(name -> save(name, OLD));
          folder.resolve("moved.png").toFile().renameTo(folder.resolve("renamed.png").toFile());
          save("a.PNG", NEW);
        };
    Devices.assertSame(take(user(scan)), NEW);
    assertThat(folder.toFile().list()).hasSize(8);
    Devices.assertSame(ImageFiles.read(folder.resolve("a.PNG")), NEW);
  }

  @Test
  void noticesAFileThatIsOverwritten() throws IOException {
    byte[] bytes = encoded("bmp");
    saveInPlace("scan.bmp", new byte[bytes.length]);
    Files.setLastModifiedTime(folder.resolve("scan.bmp"), FileTime.fromMillis(0));
    Devices.assertSame(
        take(user(() -> saveInPlace("scan.bmp", bytes))), Devices.noise(200, 150, 8, 3));
  }

  @Test
  void waitsForAWriterThatPausesHalfWay() throws IOException {
    for (String ending : List.of("png", "jpg", "tif", "bmp", "pgm")) {
      byte[] bytes = encoded(ending);
      String name = "scan." + ending;
      GreyImage frame =
          take(
              user(
                  () -> saveInPlace(name, Arrays.copyOf(bytes, bytes.length / 2)),
                  () -> saveInPlace(name, bytes)));
      Devices.assertSame(frame, ImageFiles.read(elsewhere.resolve("whole." + ending)));
    }
  }

  @Test
  void twoNewImagesAreRefused() {
    Runnable twice = () -> List.of("a.png", "b.png").forEach(name -> save(name, NEW));
    Devices.assertRefused(() -> take(user(twice)), "a.png and b.png");
  }

  @Test
  void aTimeOutNamesWhatCameInstead() {
    Devices.assertRefused(
        () -> take(user(() -> saveInPlace("scan.pdf", new byte[9])), "timeout=2"),
        "within 2 s",
        "scan.pdf");
  }

  @Test
  void theFolderMustExist() {
    Devices.assertRefused(() -> take(user(), "folder="), "watched-folder.folder");
    Devices.assertRefused(
        () -> take(user(), "folder=" + folder.resolve("absent")), "absent is not a folder");
  }
}
