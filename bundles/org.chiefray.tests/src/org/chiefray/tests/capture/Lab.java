package org.chiefray.tests.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.GreyImage;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.PatternSource;
import org.chiefray.api.Plugin;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.imaging.ImageFiles;
import org.chiefray.tests.Live;
import org.chiefray.tests.devices.Devices;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.Services;
import org.chiefray.workflow.capture.Capture;
import org.chiefray.workflow.capture.CaptureListener;
import org.chiefray.workflow.capture.CaptureManifest;
import org.chiefray.workflow.capture.CaptureRequest;

/** A simulated rig, as the device {@code lab}, whose frames a test can spoil. */
final class Lab implements AcquisitionDevice, CaptureListener, Progress {
  static final PanelSize PANEL = new PanelSize(800, 600);

  /** Tracing a rig is the slow part, so each is traced once. */
  private static final Map<List<String>, Session> TRACED = new HashMap<>();

  final List<String> notices = new ArrayList<>();
  final List<String> tasks = new ArrayList<>();
  final List<Pattern> asked = new ArrayList<>();
  final List<Plugin> plugins = new ArrayList<>(List.of(this));
  int stopAfterScans = Integer.MAX_VALUE;

  /** Given a pattern and how often it was asked for before, gives the frame. */
  BiFunction<Pattern, Integer, GreyImage> frames = (pattern, times) -> frame(pattern);

  private final Session rig;

  Lab(String... changes) {
    AcquisitionDevice simulator = Devices.named("simulator");
    rig =
        TRACED.computeIfAbsent(
            List.of(changes),
            key ->
                simulator.open(
                    PANEL,
                    Devices.with(
                        simulator, Devices.with(simulator, Settings.DEFAULTS, "dpi=100"), changes),
                    Progress.NONE));
  }

  static CaptureRequest request(String patterns) {
    return CaptureRequest.of(
        Optional.of(PANEL),
        Recipe.DEFAULT
            .with(ServiceKind.ACQUISITION_DEVICE, "lab")
            .with(ServiceKind.PATTERN_SOURCE, patterns));
  }

  GreyImage frame(Pattern pattern) {
    return rig.acquire(pattern, Progress.NONE);
  }

  Capture capture() {
    List<Plugin> all =
        Stream.concat(Live.services().all(Plugin.class).stream(), plugins.stream()).toList();
    return new Capture(
        new Services(
            () -> all.stream().map(one -> new Services.Registration(one, "tests")).toList()),
        this,
        this);
  }

  /** Checks that each stored frame is the rig's true one. */
  void assertTrueFrames(Path folder) {
    CaptureManifest manifest = CaptureManifest.find(folder).orElseThrow();
    PatternSequence sequence =
        Live.services()
            .get(PatternSource.class, manifest.patterns())
            .sequence(PANEL, Settings.DEFAULTS);
    assertThat(manifest.finished()).isTrue();
    assertThat(manifest.frames())
        .allMatch(
            stored ->
                ImageFiles.read(folder.resolve(stored.file()))
                    .samples()
                    .equals(frame(sequence.patterns().get(stored.index())).samples()));
  }

  @Override
  public String id() {
    return "lab";
  }

  @Override
  public String label() {
    return "A rig with faults";
  }

  @Override
  public boolean needsDisplay() {
    return false;
  }

  @Override
  public Session open(PanelSize panel, Settings settings, Progress progress) {
    return new Session() {
      @Override
      public GreyImage acquire(Pattern shown, Progress watch) {
        int times = Collections.frequency(asked, shown);
        asked.add(shown);
        return frames.apply(shown, times);
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public void notice(String sentence) {
    notices.add(sentence);
  }

  @Override
  public void report(String task, int done, int total) {
    tasks.add(task);
  }

  @Override
  public boolean isCancelled() {
    return asked.size() > stopAfterScans;
  }
}
