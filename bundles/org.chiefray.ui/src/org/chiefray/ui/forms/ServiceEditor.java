package org.chiefray.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.Plugin;
import org.chiefray.api.Settings;
import org.chiefray.ui.widgets.Page;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.Configured;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.Services;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** The choice of one kind of service, and the editors of the parameters that it declares. */
public final class ServiceEditor {
  /** The choice that leaves it to the preset or the capture. */
  public static final String AUTOMATIC = "automatic";

  private static final int FIRST_FIELDS = 6;

  private ServiceEditor() {}

  /** The field that names the service of a kind. */
  public static Field field(ServiceKind kind, Services services) {
    List<String> options =
        Stream.concat(Stream.of(AUTOMATIC), services.all(kind.type()).stream().map(Plugin::id))
            .toList();
    return Field.choice(kind.option(), Ui.capital(kind.noun()), options, "")
        .checkedBy(
            id -> {
              if (!id.equals(AUTOMATIC)) {
                services.get(kind.type(), id);
              }
            });
  }

  /**
   * Adds the editors.
   *
   * @param automatic the id that "automatic" comes to now, if it is known
   */
  public static void create(
      Composite parent,
      ServiceKind kind,
      Services services,
      Values values,
      Supplier<Optional<String>> automatic) {
    create(parent, kind, services, values, field(kind, services), automatic);
  }

  /** Adds the editors where one service must be named. The values must start with one. */
  public static void named(Composite parent, ServiceKind kind, Services services, Values values) {
    List<String> ids = services.all(kind.type()).stream().map(Plugin::id).toList();
    create(
        parent,
        kind,
        services,
        values,
        Field.choice(kind.option(), Ui.capital(kind.noun()), ids, "").startingAt(""),
        Optional::empty);
  }

  private static void create(
      Composite parent,
      ServiceKind kind,
      Services services,
      Values values,
      Field choice,
      Supplier<Optional<String>> automatic) {
    Supplier<Optional<Plugin>> chosen =
        () ->
            chosen(kind, services, values)
                .or(automatic)
                .flatMap(id -> services.find(Plugin.class, id));
    new Form(parent, values)
        .add(
            choice,
            () ->
                chosen
                    .get()
                    .map(
                        service ->
                            (values.text(choice).equals(AUTOMATIC) ? service.id() + ": " : "")
                                + service.label()
                                + ".")
                    .orElse(""));
    Composite parameters = Ui.grid(parent, 1);
    Watched.follow(
        parameters,
        chosen,
        service ->
            Page.refill(
                parameters,
                box -> {
                  List<Field> fields = service.map(ServiceEditor::parameters).orElse(List.of());
                  ((GridData) box.getLayoutData()).exclude = fields.isEmpty();
                  box.setVisible(!fields.isEmpty());
                  addFolded(box, values, fields);
                }));
  }

  /** A field for each parameter of a service. */
  public static List<Field> parameters(Plugin service) {
    return service.parameters().stream().map(parameter -> Field.of(service, parameter)).toList();
  }

  /**
   * A long list shows its first fields and those that are not at their default, and the rest on
   * request.
   */
  private static void addFolded(Composite box, Values values, List<Field> fields) {
    List<Field> shown =
        fields.size() <= 2 * FIRST_FIELDS
            ? fields
            : IntStream.range(0, fields.size())
                .filter(
                    i ->
                        i < FIRST_FIELDS
                            || !values.text(fields.get(i)).equals(fields.get(i).initial()))
                .mapToObj(fields::get)
                .toList();
    new Form(box, values).add(shown);
    if (shown.size() < fields.size()) {
      Ui.link(
          box,
          "Show all " + fields.size() + " settings",
          () ->
              box.getDisplay()
                  .asyncExec(() -> Page.refill(box, all -> new Form(all, values).add(fields))));
    }
  }

  /** The id that the user has chosen; empty for automatic. */
  public static Optional<String> chosen(ServiceKind kind, Services services, Values values) {
    return Optional.of(values.text(field(kind, services))).filter(id -> !id.equals(AUTOMATIC));
  }

  /** The chosen service, or else the usual one, with its settings as they are typed. */
  public static <T extends Plugin> Configured<T> configured(
      Class<T> type, ServiceKind kind, Services services, Values values, String usual) {
    T service = services.get(type, chosen(kind, services, values).orElse(usual));
    return new Configured<>(service, settings(service, values));
  }

  /** A service's settings as they are typed. A wrong one is refused by name. */
  public static Settings settings(Plugin service, Values values) {
    List<Field> fields = parameters(service);
    values.check(fields);
    return Assignment.settingsFor(
        service,
        fields.stream()
            .map(field -> Assignment.parse(field.key() + "=" + values.text(field)))
            .toList());
  }
}
