package org.chiefray.display.window;

import java.util.List;
import java.util.stream.Collectors;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;
import org.chiefray.api.PatternDisplay.Monitor;

/** Finds the projector among the monitors. */
final class MonitorChoice {
  private MonitorChoice() {}

  /** The monitor with a number or, for 0, the only one that can be the projector. */
  static Monitor of(List<Monitor> monitors, int number, PanelSize panel) {
    String listed =
        " The monitors are "
            + monitors.stream().map(Monitor::toString).collect(Collectors.joining("; "))
            + ".";
    if (number > monitors.size()) {
      throw new ChiefrayException(
          "There is no monitor " + number + "." + listed,
          "Connect the projector, or give --monitor one of these.");
    }
    List<Monitor> fitting =
        monitors.stream()
            .filter(monitor -> number == 0 || monitor.number() == number)
            .filter(
                monitor -> monitor.width() == panel.width() && monitor.height() == panel.height())
            .toList();
    if (fitting.isEmpty()) {
      throw new ChiefrayException(
          (number == 0 ? "No monitor has " : "Monitor " + number + " does not have ")
              + panel
              + " device pixels."
              + listed,
          "Set the projector to its native resolution in the desktop's settings, or correct --projector or --monitor.");
    }
    // Beside a primary monitor of the same size, the projector is the other one.
    List<Monitor> likely =
        fitting.stream().filter(monitor -> fitting.size() == 1 || !monitor.primary()).toList();
    if (likely.size() != 1) {
      throw new ChiefrayException(
          "Several monitors have " + panel + " pixels." + listed,
          "Choose one with --monitor; chiefray devices --identify shows the numbers.");
    }
    return likely.get(0);
  }
}
