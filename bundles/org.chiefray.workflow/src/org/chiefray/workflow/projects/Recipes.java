package org.chiefray.workflow.projects;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Plugin;
import org.chiefray.project.Choices;
import org.chiefray.project.Names;
import org.chiefray.project.Project;
import org.chiefray.project.ProjectFolder;
import org.chiefray.project.Run;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Configured;
import org.chiefray.workflow.DistortionChoice;
import org.chiefray.workflow.Preset;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.Services;

/** Between a {@link Recipe} and its stored form. No service is looked up, so none need exist. */
public final class Recipes {
  private Recipes() {}

  /** What a project's next run uses. */
  public static Recipe of(Project project) {
    return of(project.choices(), project.rig().pitchMm(), project.rig().dpi());
  }

  /** What a run used. */
  public static Recipe of(Run.Setup setup) {
    return of(setup.choices(), setup.pitchMm(), setup.dpi());
  }

  /** The project with another recipe. Services of kinds that this version lacks stay. */
  public static Project into(Project project, Recipe recipe) {
    Choices fresh = choices(recipe);
    Map<String, String> services = new TreeMap<>(project.choices().services());
    Arrays.stream(ServiceKind.values()).map(ServiceKind::option).forEach(services::remove);
    services.putAll(fresh.services());
    return project
        .withChoices(new Choices(fresh.preset(), fresh.distortion(), services, fresh.parameters()))
        .withRig(new Project.Rig(recipe.pitchMm(), recipe.dpi(), project.rig().notes()));
  }

  /** The stored form of a recipe's services and parameters. */
  public static Choices choices(Recipe recipe) {
    Map<String, String> services = new TreeMap<>();
    recipe.chosen().forEach((kind, id) -> services.put(kind.option(), id));
    Map<String, String> parameters = new TreeMap<>();
    recipe
        .assignments()
        .forEach(one -> parameters.put(one.serviceId() + "." + one.name(), one.value()));
    return new Choices(word(recipe.preset()), word(recipe.distortion()), services, parameters);
  }

  /** The ids that a project names and that no installed plug-in has. */
  public static List<String> missing(Project project, Services services) {
    Choices choices = project.choices();
    return Stream.concat(
            choices.services().values().stream(),
            assignments(choices).stream().map(Assignment::serviceId))
        .filter(id -> services.find(Plugin.class, id).isEmpty())
        .distinct()
        .sorted()
        .toList();
  }

  /** The recipe that names just the services that took part, with their assignments alone. */
  static Recipe narrowed(Recipe recipe, List<Configured<?>> used) {
    Map<ServiceKind, String> chosen = new HashMap<>();
    used.forEach(one -> chosen.put(one.kind(), one.service().id()));
    List<Assignment> assignments =
        recipe.assignments().stream().filter(one -> chosen.containsValue(one.serviceId())).toList();
    return new Recipe(
        recipe.preset(), chosen, assignments, recipe.distortion(), recipe.pitchMm(), recipe.dpi());
  }

  private static Recipe of(Choices choices, double pitchMm, OptionalDouble dpi) {
    Map<ServiceKind, String> chosen = new HashMap<>();
    for (ServiceKind kind : ServiceKind.values()) {
      Optional.ofNullable(choices.services().get(kind.option()))
          .ifPresent(id -> chosen.put(kind, id.strip()));
    }
    return new Recipe(
        named(List.of(Preset.values()), choices.preset(), "preset"),
        chosen,
        assignments(choices),
        named(List.of(DistortionChoice.values()), choices.distortion(), "distortion"),
        pitchMm,
        dpi);
  }

  private static List<Assignment> assignments(Choices choices) {
    return choices.parameters().entrySet().stream()
        .map(one -> Assignment.parse(one.getKey() + "=" + one.getValue()))
        .toList();
  }

  private static <T extends Enum<T>> T named(List<T> all, String text, String field) {
    return all.stream()
        .filter(one -> one.name().equalsIgnoreCase(text.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new ChiefrayException(
                    "The "
                        + field
                        + " \""
                        + Names.printable(text)
                        + "\" in "
                        + ProjectFolder.FILE_NAME
                        + " is not known.",
                    "Change it there to one of: "
                        + all.stream().map(Recipes::word).collect(Collectors.joining(", "))
                        + "."));
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
