package org.chiefray.tests.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternDisplay;
import org.chiefray.api.PatternSource;
import org.chiefray.api.Plugin;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.tests.Live;
import org.chiefray.tests.devices.Devices;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.Services;
import org.chiefray.workflow.capture.Capture;
import org.chiefray.workflow.capture.CaptureRequest;
import org.junit.jupiter.api.Test;

class OpeningLightTest {
  private final List<String> events = new ArrayList<>();

  private final class Projector implements PatternDisplay, PatternDisplay.Session {
    @Override
    public String id() {
      return "projector";
    }

    @Override
    public String label() {
      return "Notes what it shows";
    }

    @Override
    public Session open(PanelSize panel, Settings settings, Progress progress) {
      return this;
    }

    @Override
    public void show(Pattern pattern, Progress progress) {
      events.add(pattern.role().name());
    }

    @Override
    public boolean isShowing() {
      return true;
    }

    @Override
    public void close() {}
  }

  /** Asks for the light that a real device asks for, and stops the capture on opening. */
  private final class Opener implements AcquisitionDevice {
    private final AcquisitionDevice real;

    Opener(String id) {
      real = Devices.named(id);
    }

    @Override
    public String id() {
      return "opener";
    }

    @Override
    public String label() {
      return real.label();
    }

    @Override
    public boolean opensInTheDark() {
      return real.opensInTheDark();
    }

    @Override
    public Session open(PanelSize panel, Settings settings, Progress progress) {
      progress.report("Warming up", 0, 1);
      progress.tell("Lift the lid.");
      throw new ChiefrayException("Opened.", "Stop.");
    }
  }

  private List<String> opening(String device) {
    List<Plugin> all =
        List.of(
            new Projector(), new Opener(device), Live.services().get(PatternSource.class, "gray"));
    Services services =
        new Services(
            () -> all.stream().map(one -> new Services.Registration(one, "tests")).toList());
    Recipe recipe =
        Recipe.DEFAULT
            .with(ServiceKind.ACQUISITION_DEVICE, "opener")
            .with(ServiceKind.PATTERN_DISPLAY, "projector");
    CaptureRequest request =
        new CaptureRequest(
            Optional.of(Lab.PANEL), recipe, Optional.empty(), Optional.of(0.0), false, 0);
    assertThatThrownBy(() -> new Capture(services, events::add, Progress.NONE).check(request))
        .hasMessageContaining("Opened");
    return events;
  }

  @Test
  void aScannerOpensUnderBlackAndItsPromptsAreHeard() {
    assertThat(opening("sane")).containsExactly("BLACK", "Lift the lid.");
  }

  @Test
  void aCameraOpensUnderWhite() {
    assertThat(opening("camera")).startsWith("WHITE");
  }
}
