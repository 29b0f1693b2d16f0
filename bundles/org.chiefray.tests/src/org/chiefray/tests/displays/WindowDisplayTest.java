package org.chiefray.tests.displays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.api.PatternDisplay;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.api.tests.PatternDisplayContract;
import org.chiefray.tests.Live;
import org.chiefray.tests.devices.Devices;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowDisplayTest extends PatternDisplayContract {
  @TempDir Path folder;
  private XServer server;

  @BeforeEach
  void startServer() throws IOException {
    server = new XServer(folder, PANEL.width(), PANEL.height(), 96);
  }

  @AfterEach
  void stopServer() {
    server.close();
  }

  @Override
  protected PatternDisplay service() {
    return Live.services().get(PatternDisplay.class, "window");
  }

  @Override
  protected Settings settings() {
    return Devices.with(service(), Settings.DEFAULTS, "x-display=" + server.display());
  }

  @Override
  protected byte[] projected() throws IOException {
    return server.levels(server.screenFile());
  }

  private void startWindowManager() throws IOException {
    // It runs this command once it manages the screen.
    assertThat(
            server
                .start("openbox", "--sm-disable", "--startup", "echo managing")
                .inputReader()
                .lines()
                .anyMatch("managing"::equals))
        .isTrue();
  }

  @Test
  void isExactUnderAWindowManagerAndEscapeCancels() throws IOException {
    startWindowManager();
    try (PatternDisplay.Session session = open()) {
      server.run("xdotool", "mousemove", "100", "100");
      assertShows(session, new Ramp(3));
      server.run("xdotool", "key", "Escape");
      assertThatThrownBy(
              () -> IntStream.range(0, 2000).forEach(i -> session.show(new Ramp(i), Progress.NONE)))
          .isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void findsTheProjectorLeftOfThePrimaryMonitor() throws IOException {
    server.close();
    int width = PANEL.width() + 400;
    server = new XServer(folder, width, 300, 96);
    server.run("xrandr", "--setmonitor", "*desk", "400/100x300/75+322+0", "screen");
    server.run("xrandr", "--setmonitor", "projector", "322/80x243/60+0+0", "none");
    startWindowManager();
    assertThat(service().monitors(settings(), Progress.NONE))
        .containsExactly(
            new PatternDisplay.Monitor(1, 400, 300, 322, 0, true),
            new PatternDisplay.Monitor(2, 322, 243, 0, 0, false));
    try (PatternDisplay.Session session = open()) {
      server.run("xdotool", "mousemove", "100", "100");
      session.show(new Ramp(9), Progress.NONE);
      byte[] screen = projected();
      byte[] wanted = PatternDisplay.levels(new Ramp(9), PANEL);
      assertThat(IntStream.range(0, wanted.length))
          .allMatch(i -> wanted[i] == screen[i / PANEL.width() * width + i % PANEL.width()]);
      assertThat(
              IntStream.range(0, screen.length)
                  .filter(i -> i % width >= PANEL.width() && screen[i] != 0))
          .isEmpty();
    }
    assertThatThrownBy(
            () ->
                service()
                    .open(PANEL, Devices.with(service(), settings(), "monitor=1"), Progress.NONE))
        .hasMessageContainingAll("Monitor 1 does not have 322x243", "1: 400x300", "2: 322x243");
  }

  @Test
  void identifiesMonitorsUntilItIsCancelled() {
    Progress untilSeen =
        new Progress() {
          @Override
          public void report(String task, int done, int total) {}

          @Override
          public boolean isCancelled() {
            byte[] screen = Assertions.assertDoesNotThrow(() -> projected());
            return IntStream.range(0, screen.length).filter(i -> screen[i] == -1).count() > 5000;
          }
        };
    assertThatThrownBy(() -> service().identify(settings(), Duration.ofSeconds(30), untilSeen))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void explainsAWrongSizeAndALostServer() {
    assertThatThrownBy(() -> service().open(new PanelSize(800, 600), settings(), Progress.NONE))
        .hasMessageContainingAll("No monitor has 800x600", "1: 322x243");
    try (PatternDisplay.Session session = open()) {
      server.close();
      assertThatThrownBy(() -> session.show(new Ramp(0), Progress.NONE))
          .isInstanceOf(ChiefrayException.class)
          .hasMessageContaining("display-command");
    }
  }
}
