package org.example.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetSocketAddress;
import javax.imageio.ImageIO;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.api.tests.AcquisitionDeviceContract;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Inherits the tests that every device must pass, and adds its own. */
class SnapshotCameraTest extends AcquisitionDeviceContract {
  private HttpServer camera;

  @BeforeEach
  void startCamera() throws IOException {
    BufferedImage picture = new BufferedImage(40, 30, BufferedImage.TYPE_INT_RGB);
    picture.setRGB(3, 2, 0x102030);
    camera = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    camera.createContext(
        "/now.png",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          ImageIO.write(picture, "png", exchange.getResponseBody());
          exchange.close();
        });
    camera.start();
  }

  @AfterEach
  void stopCamera() {
    camera.stop(0);
  }

  @Override
  protected AcquisitionDevice service() {
    return new SnapshotCamera();
  }

  @Override
  protected Settings settings() {
    return Settings.DEFAULTS.with(
        SnapshotCamera.URL, "http://127.0.0.1:" + camera.getAddress().getPort() + "/now.png");
  }

  @Test
  void keepsTheChosenColour() {
    Settings blue = settings().with(SnapshotCamera.CHANNEL, "blue");
    try (AcquisitionDevice.Session session = service().open(PANEL, blue, Progress.NONE)) {
      assertThat(acquire(session, Plain.WHITE).at(3, 2)).isEqualTo(0x30 * 257);
    }
  }

  @Test
  void namesTheAddressThatGivesNoPicture() {
    camera.removeContext("/now.png");
    try (AcquisitionDevice.Session session = service().open(PANEL, settings(), Progress.NONE)) {
      assertThatThrownBy(() -> acquire(session, Plain.WHITE))
          .isInstanceOf(ChiefrayException.class)
          .hasMessageContaining("/now.png");
    }
  }
}
