package org.chiefray.workflow.capture;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.api.Parameter;
import org.chiefray.api.PatternSource;
import org.chiefray.api.Settings;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.Services;

/** Refuses options that contradict a capture's manifest. */
record Agreement(Path folder, CaptureManifest manifest) {
  void checkPanel(Optional<PanelSize> panel) {
    check("--projector ", manifest.panel(), panel);
  }

  void checkPatterns(Recipe recipe, Services services) {
    check("--patterns ", manifest.patterns(), recipe.serviceId(ServiceKind.PATTERN_SOURCE));
    PatternSource source = services.get(PatternSource.class, manifest.patterns());
    Settings stored = Assignment.settingsFor(source, manifest.settings());
    Settings asked =
        Assignment.settingsFor(
            source,
            Stream.concat(manifest.settings().stream(), recipe.assignments().stream()).toList());
    for (Parameter<?> parameter : source.parameters()) {
      check(
          "--set " + source.id() + "." + parameter.name() + "=",
          String.valueOf(stored.get(parameter)),
          Optional.of(String.valueOf(asked.get(parameter))));
    }
  }

  <T> void check(String option, T stored, Optional<T> asked) {
    if (asked.isPresent() && !asked.equals(Optional.of(stored))) {
      throw new ChiefrayException(
          option
              + asked.get()
              + " contradicts "
              + folder.resolve(CaptureManifest.FILE_NAME)
              + ": the frames were taken with "
              + option
              + stored
              + ".",
          "Leave the option out.");
    }
  }
}
