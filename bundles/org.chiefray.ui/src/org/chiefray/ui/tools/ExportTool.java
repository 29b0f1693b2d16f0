package org.chiefray.ui.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiefray.api.Exporter;
import org.chiefray.api.Progress;
import org.chiefray.project.Names;
import org.chiefray.project.SavedPose;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.forms.Form;
import org.chiefray.ui.forms.ServiceEditor;
import org.chiefray.ui.forms.Values;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Lane;
import org.chiefray.ui.widgets.Options;
import org.chiefray.ui.widgets.Page;
import org.chiefray.ui.widgets.ProgressRow;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.TitledDialog;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Verb;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.Configured;
import org.chiefray.workflow.ServiceKind;
import org.chiefray.workflow.Services;
import org.chiefray.workflow.use.Export;
import org.chiefray.workflow.use.ExportRequest;
import org.eclipse.swt.widgets.Composite;

/** The selected run, in another program's terms. */
final class ExportTool extends TitledDialog {
  private static final Field NAME =
      Field.text("name", "Name", "What the other program calls the projector.");
  private static final Field FILE =
      Field.path(
          "file",
          "File",
          Field.Kind.NEW_FILE,
          "Its ending chooses among a format's kinds of file.");
  private static final Field WARP =
      Field.path(
              "warp",
              "Warp map",
              Field.Kind.NEW_FILE,
              "Optional. An .exr or .pfm file that adds distortion where the format has none.")
          .optional();
  private static final String USUAL = "opencv";

  private final Subject subject;
  private final Services services;
  private final Values values;
  private final Field pose;

  ExportTool(Subject subject, Services services) {
    super("Export", subject.name() + ", for another program.");
    this.subject = subject;
    this.services = services;
    values =
        new Values(
            Map.of(NAME.key(), subject.project().name(), ServiceKind.EXPORTER.option(), USUAL));
    pose = subject.poseField("Optional. Where the projector stands, from Find Pose.");
  }

  @Override
  protected void fill(Composite area) {
    Page page = new Page(area);
    page.setHeight(350);
    ServiceEditor.named(page.body(), ServiceKind.EXPORTER, services, values);
    new Form(page.body(), values).add(List.of(FILE, NAME, pose, WARP));
    Watched.follow(area, this::ending, this::suggest);
    Composite outcome = Page.strip(area, 110);
    Lane lane = new Lane(area);
    offer(
        Verb.of(
                "Export",
                () ->
                    lane.start(
                        "Exporting",
                        plan(),
                        done ->
                            Page.refill(
                                outcome,
                                box ->
                                    Ui.banner(
                                        box,
                                        Theme.good(),
                                        "Wrote "
                                            + done.files().stream()
                                                .map(Names::of)
                                                .collect(Collectors.joining(", ")),
                                        Stream.concat(
                                                done.notes().stream(),
                                                Options.where(
                                                    String.join(" ", done.notes()),
                                                    Field.labels(List.of(pose, WARP)))
                                                    .stream())
                                            .toList())),
                        Dialogs::failure))
            .when(() -> lane.task().isEmpty()));
    ProgressRow.create(area, lane::task, () -> "", "Stop");
  }

  private String ending() {
    return services
        .find(
            Exporter.class,
            ServiceEditor.chosen(ServiceKind.EXPORTER, services, values).orElse(USUAL))
        .map(format -> format.fileTypes().get(0).endings().get(0))
        .orElse("");
  }

  /** The file's ending follows the format. */
  private void suggest(String ending) {
    values.restore(
        FILE,
        values
                .given(FILE)
                .orElse(subject.project().path().resolve("projector").toString())
                .replaceFirst("\\.\\w+$", "")
            + ending);
  }

  private Function<Progress, Export> plan() {
    values.check(List.of(FILE, pose, WARP));
    Configured<Exporter> exporter =
        ServiceEditor.configured(Exporter.class, ServiceKind.EXPORTER, services, values, USUAL);
    Path file = Answer.replaceable(values.path(FILE));
    Optional<Path> warp = values.given(WARP).map(Field::pathOf).map(Answer::replaceable);
    Optional<Path> poseFile = values.given(pose).map(Field::pathOf);
    String name = values.given(NAME).orElse(ExportRequest.DEFAULT_NAME);
    List<Path> inputs =
        Stream.concat(
                Stream.of(subject.folder(), subject.project().folder().file()), poseFile.stream())
            .toList();
    return progress ->
        Export.run(
            new ExportRequest(
                name,
                subject.calibration(),
                poseFile.map(SavedPose::read),
                exporter,
                file,
                warp,
                inputs),
            progress);
  }
}
