package org.chiefray.ui.results;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chiefray.api.PanelSize;
import org.chiefray.project.CalibrationFile;
import org.chiefray.project.Names;
import org.chiefray.project.Project;
import org.chiefray.project.Run;
import org.chiefray.project.SavedCalibration;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.desk.OpenProject;
import org.chiefray.ui.desk.Place;
import org.chiefray.ui.desk.Selection;
import org.chiefray.ui.forms.Browse;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.forms.Values;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Lane;
import org.chiefray.ui.widgets.Page;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Watched;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** Two runs side by side, from any of the open projects. */
public final class ComparePart {
  /** A run of an open project, or a file from anywhere, which has no place and no run. */
  private record Choice(
      String key, String label, Path source, Optional<Place> place, Optional<Run> run) {
    static Choice of(OpenProject project, Project content, Run run) {
      return new Choice(
          project.path() + "/" + run.id(),
          project.name() + ": " + Selection.nameOf(content, run),
          project.runFolder(run),
          Optional.of(Place.of(project, run)),
          Optional.of(run));
    }

    static Choice of(Path file) {
      return new Choice(
          file.toString(),
          Names.printable(file.toString()),
          file,
          Optional.empty(),
          Optional.empty());
    }
  }

  private static final Field FILE =
      Field.path("file", "A calibration of Chiefray's, OpenCV's or ROS's", Field.Kind.FILE, "");

  private final Desk desk;
  private final Watched<List<Path>> files = new Watched<>(List.of());
  private final Values distance = new Values(Map.of());
  private final Watched<String> first = new Watched<>("");
  private final Watched<String> second = new Watched<>("");

  @Inject
  public ComparePart(Composite parent, Desk desk) {
    this.desk = desk;
    Composite body = Page.paper(parent).body();
    Composite pickers = Ui.grid(body, 5);
    picker(pickers, "A", first, this::first);
    picker(pickers, "B", second, this::second);
    Ui.button(
            pickers, "Add a File…", () -> Browse.from(FILE, "").map(Path::of).ifPresent(this::add))
        .setToolTipText(FILE.label());
    Composite place = Ui.grid(body, 1);
    Watched.follow(
        place,
        () -> Stream.of(first(), second()).flatMap(Optional::stream).toList(),
        pair ->
            Page.refill(
                place,
                box -> {
                  if (pair.size() < 2) {
                    Ui.banner(
                        box,
                        Theme.accent(),
                        "Comparing needs two runs",
                        List.of(
                            "Change a setting and calibrate again, open another project, or add another tool's file."));
                    return;
                  }
                  Composite content = Ui.grid(box, 1);
                  new Lane(content)
                      .start(
                          "Reading the runs",
                          progress -> read(pair),
                          both ->
                              Page.refill(
                                  content,
                                  page -> {
                                    SideBySide.create(
                                        page,
                                        desk.services(),
                                        pair.get(0).run(),
                                        both.get(0),
                                        pair.get(1).run(),
                                        both.get(1));
                                    Difference.create(page, distance, both.get(0), both.get(1));
                                  }),
                          failure ->
                              Page.refill(
                                  content,
                                  page ->
                                      Ui.banner(
                                          page,
                                          Theme.bad(),
                                          "These runs cannot be read",
                                          List.of(Dialogs.words(failure)))));
                }));
  }

  private void add(Path file) {
    files.set(Stream.concat(files.get().stream(), Stream.of(file)).distinct().toList());
    first.set(Choice.of(file).key());
  }

  /** Another tool's file may lack the panel's size, and then takes that of the run beside it. */
  private static List<SavedCalibration> read(List<Choice> pair) {
    Optional<PanelSize> panel =
        pair.stream()
            .flatMap(one -> one.run().stream())
            .map(run -> run.setup().panel())
            .findFirst();
    return pair.stream()
        .map(one -> CalibrationFile.read(one.source(), panel.filter(any -> one.run().isEmpty())))
        .toList();
  }

  private void picker(
      Composite parent, String name, Watched<String> picked, Supplier<Optional<Choice>> shown) {
    Ui.caption(parent, name).setFont(Theme.bold(1));
    Combo combo = Ui.choice(parent, List.of());
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(combo);
    Watched.follow(
        combo,
        () -> Map.entry(choices(), shown.get()),
        now -> {
          combo.setItems(now.getKey().stream().map(Choice::label).toArray(String[]::new));
          now.getValue().ifPresent(choice -> combo.select(now.getKey().indexOf(choice)));
        });
    combo.addListener(
        SWT.Selection,
        event ->
            choices().stream()
                .skip(Math.max(0, combo.getSelectionIndex()))
                .findFirst()
                .ifPresent(choice -> picked.set(choice.key())));
  }

  /** Unless the user picks, B is the selected run and A the one before it. */
  private Optional<Choice> second() {
    Optional<Place> selected = desk.selection().flatMap(Selection::runPlace);
    return picked(second)
        .or(
            () ->
                choices().stream()
                    .filter(one -> selected.isPresent() && selected.equals(one.place()))
                    .findFirst());
  }

  private Optional<Choice> first() {
    List<Choice> all = choices();
    int index = second().map(all::indexOf).orElse(0);
    return picked(first).or(() -> all.stream().skip(index == 0 ? 1 : index - 1).findFirst());
  }

  private Optional<Choice> picked(Watched<String> picked) {
    String key = picked.get();
    return choices().stream().filter(one -> one.key().equals(key)).findFirst();
  }

  private List<Choice> choices() {
    Stream<Choice> runs =
        desk.projects().stream()
            .flatMap(
                project ->
                    project.content().stream()
                        .flatMap(
                            content ->
                                content.runs().stream()
                                    .map(run -> Choice.of(project, content, run))));
    return Stream.concat(runs, files.get().stream().map(Choice::of)).toList();
  }
}
