package org.chiefray.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.PatternDisplay;
import org.chiefray.api.Plugin;
import org.chiefray.api.Progress;
import org.chiefray.api.Settings;
import org.chiefray.files.Json;
import org.chiefray.workflow.Assignment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists what is attached. */
@Command(
    name = "devices",
    header = "List the scanners, cameras and monitors that are attached.",
    footer = {
      "",
      "Examples:",
      "  chiefray devices sane --options",
      "  chiefray devices window --identify"
    })
final class DevicesCommand extends Action {
  private static final Duration IDENTIFY_TIME = Duration.ofSeconds(3);

  @Parameters(
      paramLabel = "ID",
      arity = "0..*",
      description = "Ask only these devices and displays.")
  List<String> ids = new ArrayList<>();

  @Option(names = "--options", description = "Also list what each unit can be set to.")
  boolean options;

  @Option(names = "--identify", description = "Show each monitor's number on it.")
  boolean identify;

  @Mixin SetOptions set = new SetOptions();

  @Override
  Output perform(Progress progress) {
    List<Assignment> assignments = recipe(set).assignments();
    usage(
        () ->
            ids.stream()
                .filter(id -> services().find(PatternDisplay.class, id).isEmpty())
                .map(id -> services().get(AcquisitionDevice.class, id))
                .toList());
    StringBuilder table = new StringBuilder();
    ObjectNode content = Json.object();
    ArrayNode devices = content.putArray("devices");
    for (AcquisitionDevice device : asked(AcquisitionDevice.class)) {
      progress.report("Asking " + device.id(), 0, 1);
      ArrayNode units = heading("--device", device, table, devices).putArray("units");
      for (AcquisitionDevice.Unit unit :
          device.attached(Assignment.settingsFor(device, assignments))) {
        table.append("    " + unit.name() + "  " + unit.description() + "\n");
        unit.options().stream()
            .filter(line -> options)
            .forEach(line -> table.append("        " + line + "\n"));
        ObjectNode entry =
            units.addObject().put("name", unit.name()).put("description", unit.description());
        unit.options().forEach(entry.putArray("options")::add);
      }
      table.append(units.isEmpty() ? "    nothing listed\n" : "");
    }
    ArrayNode displays = content.putArray("displays");
    for (PatternDisplay display : asked(PatternDisplay.class)) {
      Settings settings = Assignment.settingsFor(display, assignments);
      ArrayNode monitors = heading("--display", display, table, displays).putArray("monitors");
      for (PatternDisplay.Monitor monitor : display.monitors(settings, progress)) {
        table.append("    --monitor " + monitor + "\n");
        ObjectNode entry =
            monitors.addObject().put("number", monitor.number()).put("primary", monitor.primary());
        entry.put("width", monitor.width()).put("height", monitor.height());
        entry.put("left", monitor.left()).put("top", monitor.top());
      }
      table.append(monitors.isEmpty() ? "    nothing listed\n" : "");
      if (identify) {
        display.identify(settings, IDENTIFY_TIME, progress);
      }
    }
    return new Output(table.toString(), content);
  }

  private <T extends Plugin> List<T> asked(Class<T> kind) {
    return services().all(kind).stream()
        .filter(service -> ids.isEmpty() || ids.contains(service.id()))
        .toList();
  }

  private static ObjectNode heading(
      String option, Plugin service, StringBuilder table, ArrayNode list) {
    table.append(String.format("%-26s %s\n", option + " " + service.id(), service.label()));
    return list.addObject().put("id", service.id()).put("label", service.label());
  }
}
