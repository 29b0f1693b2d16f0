package org.chiefray.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.chiefray.api.Parameter;
import org.chiefray.api.Plugin;
import org.chiefray.api.Progress;
import org.chiefray.files.Decimals;
import org.chiefray.files.Json;
import org.chiefray.workflow.RigSettings;
import org.chiefray.workflow.ServiceKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists the services. */
@Command(
    name = "plugins",
    header = "List every service by kind, with its parameters.",
    footer = {"", "Example:", "  chiefray plugins simulator"})
final class PluginsCommand extends Action {
  @Parameters(paramLabel = "ID", arity = "0..*", description = "List only these services.")
  List<String> ids = new ArrayList<>();

  @Override
  Output perform(Progress progress) {
    usage(() -> ids.stream().map(id -> services().get(Plugin.class, id)).toList());
    StringBuilder table = new StringBuilder();
    ObjectNode content = Json.object();
    ArrayNode listed = content.putArray("services");
    for (ServiceKind kind : ServiceKind.values()) {
      list(kind.noun(), " (--" + kind.option() + ")", services().all(kind.type()), table, listed);
    }
    list("rig", " (--set)", List.of(RigSettings.INSTANCE), table, listed);
    return new Output(table.toString(), content);
  }

  private void list(
      String noun,
      String option,
      List<? extends Plugin> services,
      StringBuilder table,
      ArrayNode listed) {
    String heading = (table.isEmpty() ? "" : "\n") + noun + option + "\n";
    for (Plugin service : services) {
      if (ids.isEmpty() || ids.contains(service.id())) {
        table.append(heading).append(String.format("  %-16s %s\n", service.id(), service.label()));
        heading = "";
        ArrayNode parameters =
            listed
                .addObject()
                .put("kind", noun)
                .put("id", service.id())
                .put("label", service.label())
                .putArray("parameters");
        for (Parameter<?> parameter : service.parameters()) {
          table.append(describe(service, parameter));
          describe(parameter, parameters.addObject());
        }
      }
    }
  }

  private static String describe(Plugin service, Parameter<?> parameter) {
    String allowed =
        isNumber(parameter)
            ? (Decimals.plain(parameter.minimum())
                    + " to "
                    + Decimals.plain(parameter.maximum())
                    + " "
                    + parameter.unit())
                .strip()
            : String.join(", ", parameter.choices());
    String value =
        parameter.defaultValue() instanceof Double number
            ? Decimals.plain(number)
            : String.valueOf(parameter.defaultValue());
    return "      "
        + service.id()
        + "."
        + parameter.name()
        + "="
        + value
        + (allowed.isEmpty() ? "" : "  (" + allowed + ")")
        + "\n          "
        + parameter.help()
        + "\n";
  }

  private static void describe(Parameter<?> parameter, ObjectNode json) {
    json.put("name", parameter.name())
        .put("type", parameter.type().getSimpleName().toLowerCase(Locale.ROOT));
    json.set("default", Json.valueOf(parameter.defaultValue()));
    if (isNumber(parameter)) {
      json.put("unit", parameter.unit())
          .put("minimum", parameter.minimum())
          .put("maximum", parameter.maximum());
    }
    if (!parameter.choices().isEmpty()) {
      parameter.choices().forEach(json.putArray("choices")::add);
    }
    json.put("help", parameter.help());
  }

  private static boolean isNumber(Parameter<?> parameter) {
    return Number.class.isAssignableFrom(parameter.type());
  }
}
