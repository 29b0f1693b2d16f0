package org.chiefray.ui.capture;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiefray.api.AcquisitionDevice;
import org.chiefray.api.Parameter;
import org.chiefray.api.Plugin;
import org.chiefray.api.Settings;
import org.chiefray.project.Project;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.desk.ProjectFields;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.forms.ServiceEditor;
import org.chiefray.ui.forms.Values;
import org.chiefray.ui.projects.NewProject;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.capture.CaptureRequest;
import org.chiefray.workflow.projects.Recipes;
import org.eclipse.swt.widgets.Composite;

/** What the wizard's pages have been told. */
record CaptureDraft(Desk desk, Values values) {
  static final Parameter<Double> SETTLE =
      Parameter.number(
          "settle", 0.5, 0, 600, "s", "The wait between showing a pattern and scanning it");
  static final Parameter<Boolean> UNCHECKED =
      Parameter.flag(
          "no-rig-check", false, "Capture even if the white scan shows no sound pinhole rig");
  static final Field CAPTURE_NAME =
      NewProject.NAME
          .keyed("capture")
          .labelled("Capture name")
          .helped("What the list of projects calls these scans.");

  /** The field that names the service of a kind. */
  Field choice(ServiceKind kind) {
    return ServiceEditor.field(kind, desk.services());
  }

  <T extends Plugin> Optional<T> service(ServiceKind kind, Class<T> type) {
    return ServiceEditor.chosen(kind, desk.services(), values)
        .or(() -> automatic(kind))
        .flatMap(id -> desk.services().find(type, id));
  }

  boolean needsDisplay() {
    return service(ServiceKind.ACQUISITION_DEVICE, AcquisitionDevice.class)
        .filter(AcquisitionDevice::needsDisplay)
        .isPresent();
  }

  /** The choice of a kind, and the parameters of what is chosen. */
  List<Field> fields(ServiceKind kind) {
    return Stream.concat(
            Stream.of(choice(kind)),
            service(kind, kind.type()).stream()
                .flatMap(service -> ServiceEditor.parameters(service).stream()))
        .toList();
  }

  List<Field> projectorFields() {
    return Stream.of(
            List.of(ProjectFields.SIZE, Field.of(SETTLE)),
            fields(ServiceKind.PATTERN_SOURCE),
            needsDisplay() ? fields(ServiceKind.PATTERN_DISPLAY) : List.<Field>of())
        .flatMap(List::stream)
        .toList();
  }

  /** What the project keeps for its next capture. The patterns are in each capture's manifest. */
  Map<Field, String> kept() {
    return texts(
        Stream.of(
                List.of(ProjectFields.SIZE),
                fields(ServiceKind.ACQUISITION_DEVICE),
                needsDisplay() ? fields(ServiceKind.PATTERN_DISPLAY) : List.<Field>of())
            .flatMap(List::stream));
  }

  /** One service's settings, as they are typed. */
  Settings settings(Plugin service) {
    return ServiceEditor.settings(service, values);
  }

  CaptureRequest request() {
    Project all =
        ProjectFields.applied(
            ProjectFields.applied(Project.named(""), kept()),
            texts(fields(ServiceKind.PATTERN_SOURCE).stream()));
    return new CaptureRequest(
        all.projector().size(),
        Recipes.of(all).orElse(ServiceKind.ACQUISITION_DEVICE, ProjectFields.USUAL_DEVICE),
        Optional.empty(),
        Optional.of(values.get(SETTLE)),
        values.get(UNCHECKED),
        CaptureRequest.DEFAULT_RETAKES);
  }

  boolean isRight(List<Field> fields) {
    return fields.stream().allMatch(field -> field.fault(values.text(field)).isEmpty());
  }

  private Map<Field, String> texts(Stream<Field> fields) {
    return fields.collect(Collectors.toMap(field -> field, values::text));
  }

  /** Adds the choice of a kind, and the editors of what is chosen. */
  void edit(Composite parent, ServiceKind kind) {
    ServiceEditor.create(parent, kind, desk.services(), values, () -> automatic(kind));
  }

  private Optional<String> automatic(ServiceKind kind) {
    return ProjectFields.automatic(kind, values, desk.services());
  }
}
