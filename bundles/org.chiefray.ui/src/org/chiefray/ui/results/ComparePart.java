package org.chiefray.ui.results;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chiefray.project.Run;
import org.chiefray.project.SavedCalibration;
import org.chiefray.ui.desk.Desk;
import org.chiefray.ui.desk.OpenProject;
import org.chiefray.ui.desk.Place;
import org.chiefray.ui.desk.Selection;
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
  private record Choice(OpenProject project, Run run, String label) {
    SavedCalibration read() {
      return project.folder().runs().calibration(run);
    }
  }

  private final Desk desk;
  private final Values distance = new Values(Map.of());
  private final Watched<String> first = new Watched<>("");
  private final Watched<String> second = new Watched<>("");

  @Inject
  public ComparePart(Composite parent, Desk desk) {
    this.desk = desk;
    Composite body = Page.paper(parent).body();
    Composite pickers = Ui.grid(body, 4);
    picker(pickers, "A", first, this::first);
    picker(pickers, "B", second, this::second);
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
                        List.of("Change a setting and calibrate again, or open another project."));
                    return;
                  }
                  Composite content = Ui.grid(box, 1);
                  new Lane(content)
                      .start(
                          "Reading the runs",
                          progress -> pair.stream().map(Choice::read).toList(),
                          both ->
                              Page.refill(
                                  content,
                                  page -> {
                                    SideBySide.create(
                                        page,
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
                .ifPresent(choice -> picked.set(key(choice))));
  }

  /** Unless the user picks, B is the selected run and A the one before it. */
  private Optional<Choice> second() {
    Optional<Place> selected = desk.selection().flatMap(Selection::runPlace);
    return picked(second)
        .or(
            () ->
                choices().stream()
                    .filter(one -> selected.equals(Optional.of(Place.of(one.project(), one.run()))))
                    .findFirst());
  }

  private Optional<Choice> first() {
    List<Choice> all = choices();
    int index = second().map(all::indexOf).orElse(0);
    return picked(first).or(() -> all.stream().skip(index == 0 ? 1 : index - 1).findFirst());
  }

  private Optional<Choice> picked(Watched<String> picked) {
    String key = picked.get();
    return choices().stream().filter(one -> key(one).equals(key)).findFirst();
  }

  private static String key(Choice choice) {
    return choice.project().path() + "/" + choice.run().id();
  }

  private List<Choice> choices() {
    return desk.projects().stream()
        .flatMap(
            project ->
                project.content().stream()
                    .flatMap(
                        content ->
                            content.runs().stream()
                                .map(
                                    run ->
                                        new Choice(
                                            project,
                                            run,
                                            project.name()
                                                + ": "
                                                + Selection.nameOf(content, run)))))
        .toList();
  }
}
