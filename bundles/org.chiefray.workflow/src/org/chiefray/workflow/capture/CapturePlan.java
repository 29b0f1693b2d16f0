package org.chiefray.workflow.capture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Parameter;
import org.chiefray.api.Pattern;
import org.chiefray.api.PatternDisplay;
import org.chiefray.api.PatternSequence;
import org.chiefray.api.PatternSource;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Coding;
import org.chiefray.workflow.Configured;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.Services;

/** A request with everything settled: the services, their settings and the patterns. */
record CapturePlan(
    Configured<PatternSource> source,
    PatternSequence sequence,
    Configured<AcquisitionDevice> device,
    Optional<Configured<PatternDisplay>> display,
    double settleSeconds,
    boolean rigCheck,
    int retakes) {
  private static final String DEFAULT_DISPLAY = "window";
  private static final double DEFAULT_SETTLE_SECONDS = 0.5;

  static CapturePlan of(CaptureRequest request, Services services) {
    Recipe recipe =
        request
            .requireComplete()
            .recipe()
            .orElse(ServiceKind.PATTERN_SOURCE, Coding.DEFAULT_PATTERNS);
    Configured<PatternSource> source = recipe.configure(PatternSource.class, services);
    Configured<AcquisitionDevice> device = recipe.configure(AcquisitionDevice.class, services);
    if (device.service().needsDisplay() || request.monitor().isPresent()) {
      recipe = recipe.orElse(ServiceKind.PATTERN_DISPLAY, DEFAULT_DISPLAY);
    }
    Optional<Configured<PatternDisplay>> display = Optional.empty();
    Optional<String> displayId = recipe.serviceId(ServiceKind.PATTERN_DISPLAY);
    if (displayId.isPresent()) {
      List<Assignment> monitor =
          request.monitor().stream()
              .map(
                  number ->
                      new Assignment(displayId.get(), PatternDisplay.MONITOR, number.toString()))
              .toList();
      display =
          Optional.of(recipe.withAssignments(monitor).configure(PatternDisplay.class, services));
    }
    return new CapturePlan(
        source,
        source.service().sequence(request.panel().orElseThrow(), source.settings()),
        device,
        display,
        request.settleSeconds().orElse(DEFAULT_SETTLE_SECONDS),
        !request.skipRigCheck(),
        request.retakes());
  }

  /**
   * The manifest's plan. The request may change how device and display are reached, as their names
   * and numbers change when they are plugged in again.
   */
  static CapturePlan resuming(
      CaptureRequest request, CaptureManifest manifest, Path folder, Services services) {
    Recipe asked = request.recipe();
    if (!manifest.frames().isEmpty()) {
      Agreement agreement = new Agreement(folder, manifest);
      agreement.checkPanel(request.panel());
      agreement.checkPatterns(asked, services);
      agreement.check(
          "--device ", manifest.device(), asked.serviceId(ServiceKind.ACQUISITION_DEVICE));
    }
    Recipe recipe =
        Recipe.DEFAULT
            .with(ServiceKind.PATTERN_SOURCE, manifest.patterns())
            .with(ServiceKind.ACQUISITION_DEVICE, manifest.device())
            .withAssignments(manifest.settings())
            .withAssignments(asked.assignments());
    if (manifest.display().isPresent()) {
      recipe = recipe.with(ServiceKind.PATTERN_DISPLAY, manifest.display().get());
    }
    for (Map.Entry<ServiceKind, String> chosen : asked.chosen().entrySet()) {
      recipe = recipe.with(chosen.getKey(), chosen.getValue());
    }
    CapturePlan plan =
        of(
            new CaptureRequest(
                request.panel().or(() -> Optional.of(manifest.panel())),
                recipe,
                request.monitor(),
                request.settleSeconds().or(() -> Optional.of(manifest.settleSeconds())),
                request.skipRigCheck() || !manifest.rigCheck(),
                request.retakes()),
            services);
    if (!manifest.frames().isEmpty() && plan.sequence.size() != manifest.frameCount()) {
      throw new ChiefrayException(
          "The capture in "
              + folder
              + " was begun with "
              + manifest.frameCount()
              + " patterns, but its settings now give "
              + plan.sequence.size()
              + ".",
          "Finish it with the plug-in that began it, or capture into another folder.");
    }
    return plan;
  }

  Pattern pattern(int index) {
    return sequence.patterns().get(index);
  }

  CaptureManifest manifest(List<StoredFrame> frames) {
    List<Assignment> settings = new ArrayList<>(assignments(source));
    display.ifPresent(used -> settings.addAll(assignments(used)));
    settings.addAll(assignments(device));
    return new CaptureManifest(
        sequence.panel(),
        source.service().id(),
        device.service().id(),
        display.map(used -> used.service().id()),
        settings,
        settleSeconds,
        rigCheck,
        sequence.size(),
        frames);
  }

  private static List<Assignment> assignments(Configured<?> used) {
    List<Assignment> all = new ArrayList<>();
    for (Parameter<?> parameter : used.service().parameters()) {
      all.add(
          new Assignment(
              used.service().id(),
              parameter.name(),
              String.valueOf(used.settings().get(parameter))));
    }
    return all;
  }
}
