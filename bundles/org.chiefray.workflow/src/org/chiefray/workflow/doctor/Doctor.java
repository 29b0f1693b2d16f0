package org.chiefray.workflow.doctor;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.api.PatternDisplay;
import org.chiefray.api.Plugin;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.lib.opencv.OpenCv;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Product;
import org.chiefray.workflow.Services;
import org.opencv.core.Core;

/** Tries each thing that Chiefray needs from a machine. It scans nothing and shows nothing. */
public final class Doctor {
  private static final PanelSize ANY_PANEL = new PanelSize(800, 600);

  private final Services services;
  private final List<Assignment> assignments;
  private final Progress progress;

  public Doctor(Services services, List<Assignment> assignments, Progress progress) {
    this.services = services;
    this.assignments = assignments;
    this.progress = progress;
  }

  /** A finding for each check, whatever became of those before it. */
  public List<Finding> examine() {
    return List.of(
        check(
            "Chiefray",
            Finding.Status.FAILED,
            () -> Product.version() + " in " + System.getProperty("chiefray.home")),
        check("Java", Finding.Status.FAILED, Doctor::java),
        check("OpenCV", Finding.Status.FAILED, Doctor::openCv),
        check("Plug-ins", Finding.Status.FAILED, this::plugins),
        check("SANE", Finding.Status.UNAVAILABLE, this::scanners),
        check("Displays", Finding.Status.UNAVAILABLE, this::monitors));
  }

  private Finding check(String subject, Finding.Status ifAmiss, Supplier<String> probe) {
    progress.checkCancelled();
    try {
      return new Finding(subject, Finding.Status.OK, probe.get());
    } catch (ChiefrayException e) {
      return new Finding(subject, ifAmiss, e.problem() + " " + e.nextStep());
    }
  }

  private static String java() {
    if (ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
      throw new ChiefrayException(
          "This Java lacks the module java.desktop.", "Use a full Java runtime.");
    }
    Runtime runtime = Runtime.getRuntime();
    return Runtime.version()
        + " in "
        + System.getProperty("java.home")
        + ", "
        + runtime.availableProcessors()
        + " cores, up to "
        + (runtime.maxMemory() >> 20)
        + " MB";
  }

  private static String openCv() {
    try {
      OpenCv.load();
      return Core.getVersionString()
          + " for "
          + System.getProperty("os.name")
          + " on "
          + System.getProperty("os.arch");
    } catch (LinkageError e) {
      throw new ChiefrayException(
          "Its library does not load: " + e.getMessage() + ".",
          "Use the archive for this system and for the processor type of this Java.",
          e);
    }
  }

  private String plugins() {
    int count = services.all(Plugin.class).size();
    String skipped = System.getProperty("chiefray.skipped", "");
    if (!skipped.isEmpty()) {
      throw new ChiefrayException(
          skipped.replace('\n', ' '), "The other " + count + " services work.");
    }
    return count + " services";
  }

  private String scanners() {
    AcquisitionDevice sane = services.get(AcquisitionDevice.class, "sane");
    Settings settings = Assignment.settingsFor(sane, assignments);
    List<AcquisitionDevice.Unit> units = sane.attached(settings);
    if (units.isEmpty()) {
      // A listing keeps the cause to itself; opening gives it.
      sane.open(ANY_PANEL, settings, progress).close();
      return "the scanner opens, but is not listed";
    }
    return units.stream()
        .map(unit -> unit.name() + " (" + unit.description() + ")")
        .collect(Collectors.joining("; "));
  }

  private String monitors() {
    PatternDisplay window = services.get(PatternDisplay.class, "window");
    Settings settings = Assignment.settingsFor(window, assignments);
    List<PatternDisplay.Monitor> monitors = window.monitors(settings, progress);
    if (monitors.isEmpty()) {
      window.open(ANY_PANEL, settings, progress).close();
      return "the window opens, but no monitor is listed";
    }
    return monitors.stream().map(monitor -> "monitor " + monitor).collect(Collectors.joining("; "));
  }
}
