package org.chiefray.workflow;

import java.util.List;
import java.util.stream.Collectors;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Parameter;
import org.chiefray.api.Plugin;
import org.chiefray.api.Settings;
import org.chiefray.files.Typed;

/** One {@code ID.NAME=VALUE}. The value stays text, so it survives while its plug-in is missing. */
public record Assignment(String serviceId, String name, String value) {
  /** Reads what follows {@code --set}. */
  public static Assignment parse(String text) {
    int dot = text.indexOf('.');
    int equals = text.indexOf('=');
    if (dot < 1 || equals < dot + 2) {
      throw new ChiefrayException(
          "\"" + text + "\" is not a setting.",
          "Write it as ID.NAME=VALUE; chiefray plugins lists the names.");
    }
    return new Assignment(
        text.substring(0, dot).strip(),
        text.substring(dot + 1, equals).strip(),
        text.substring(equals + 1));
  }

  /** The settings that some assignments give one service. Of two for one name, the later holds. */
  public static Settings settingsFor(Plugin service, List<Assignment> assignments) {
    Settings settings = Settings.DEFAULTS;
    for (Assignment assignment : assignments) {
      if (assignment.serviceId.equals(service.id())) {
        settings = assignment.applyTo(settings, assignment.parameterOf(service));
      }
    }
    return settings;
  }

  /** Refuses an assignment to a service, a name or a value that does not exist. */
  public static void check(List<Assignment> assignments, Services services) {
    assignments.forEach(
        assignment -> settingsFor(services.get(Plugin.class, assignment.serviceId), assignments));
  }

  private <T> Settings applyTo(Settings settings, Parameter<T> parameter) {
    return settings.with(parameter, Typed.value(parameter, value));
  }

  private Parameter<?> parameterOf(Plugin service) {
    for (Parameter<?> parameter : service.parameters()) {
      if (parameter.name().equals(name)) {
        return parameter;
      }
    }
    String names =
        service.parameters().stream().map(Parameter::name).collect(Collectors.joining(", "));
    throw new ChiefrayException(
        serviceId + " has no setting called " + name + ".",
        names.isEmpty() ? "It has none at all, so leave this out." : "Use one of: " + names + ".");
  }

  @Override
  public String toString() {
    return serviceId + "." + name + "=" + value;
  }
}
