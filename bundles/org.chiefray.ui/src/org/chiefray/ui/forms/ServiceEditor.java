package org.chiefray.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chiefray.api.Plugin;
import org.chiefray.ui.widgets.Page;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.Services;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/** The choice of one kind of service, and the editors of the parameters that it declares. */
public final class ServiceEditor {
  /** The choice that leaves it to the preset or the capture. */
  public static final String AUTOMATIC = "automatic";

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
    Field choice = field(kind, services);
    Supplier<Optional<Plugin>> chosen =
        () ->
            Optional.of(values.text(choice))
                .filter(id -> !id.equals(AUTOMATIC))
                .or(automatic)
                .flatMap(id -> services.find(Plugin.class, id));
    new Form(parent, values)
        .add(
            choice,
            () ->
                chosen
                    .get()
                    .map(service -> service.id() + ": " + service.label() + ".")
                    .orElse("Chosen when a capture starts."));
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
                  new Form(box, values).add(fields);
                }));
  }

  /** A field for each parameter of a service. */
  public static List<Field> parameters(Plugin service) {
    return service.parameters().stream().map(parameter -> Field.of(service, parameter)).toList();
  }
}
