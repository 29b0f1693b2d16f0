package org.chiefray.ui.tools;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chiefray.api.Point3;
import org.chiefray.files.Typed;
import org.chiefray.ui.forms.Browse;
import org.chiefray.ui.forms.Field;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Lane;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Verb;
import org.chiefray.ui.widgets.Watched;
import org.chiefray.workflow.use.KnownPoint;
import org.chiefray.workflow.use.ProjectorPose;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** The points of a pose: a line to add one, and the table of all with their errors. */
final class PointList {
  private static final Field TABLE =
      Field.path("points", "A table of x, y, z, u and v", Field.Kind.FILE, "");

  private final Watched<List<KnownPoint>> points;
  private final Table table;

  /** The action runs after a point has been added. */
  PointList(
      Composite parent,
      Watched<List<KnownPoint>> points,
      Supplier<Optional<ProjectorPose>> pose,
      Watched<Crosshair> crosshair,
      Runnable added) {
    this.points = points;
    addLine(parent, crosshair, added);
    Composite frame = Ui.filling(new Composite(parent, SWT.NONE));
    TableColumnLayout layout = new TableColumnLayout();
    frame.setLayout(layout);
    table = new Table(frame, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    for (String title : List.of("No.", "Place (mm)", "Pixel", "Error px")) {
      TableColumn column = new TableColumn(table, SWT.LEFT);
      column.setText(title);
      layout.setColumnData(
          column,
          new ColumnWeightData(
              title.startsWith("Place") ? 16 : title.equals("Pixel") ? 8 : title.length()));
    }
    Watched.follow(
        table,
        () -> Map.entry(points.get(), pose.get()),
        now -> fill(now.getKey(), now.getValue()));
    Composite buttons = Ui.grid(parent, 2);
    Button remove =
        Ui.button(
            buttons,
            "Remove Point",
            () ->
                set(
                    IntStream.range(0, points.get().size())
                        .filter(i -> i != table.getSelectionIndex())
                        .mapToObj(points.get()::get)
                        .toList()));
    Watched.follow(
        remove, () -> Map.entry(points.get(), pose.get()), any -> remove.setEnabled(false));
    table.addListener(SWT.Selection, event -> remove.setEnabled(table.getSelectionIndex() >= 0));
    Lane lane = new Lane(table);
    Ui.button(
        buttons,
        "Add from a Table…",
        () ->
            Browse.from(TABLE, "")
                .map(Path::of)
                .ifPresent(
                    file ->
                        lane.start(
                            "Reading",
                            progress -> KnownPoint.read(file),
                            read ->
                                set(Stream.concat(points.get().stream(), read.stream()).toList()),
                            Dialogs::failure)));
  }

  /** Messages call a point by its number in the table. */
  private void set(List<KnownPoint> next) {
    points.set(
        IntStream.range(0, next.size())
            .mapToObj(
                i ->
                    new KnownPoint(
                        "point " + (i + 1), next.get(i).worldMm(), next.get(i).projectorPx()))
            .toList());
  }

  private void fill(List<KnownPoint> all, Optional<ProjectorPose> pose) {
    table.removeAll();
    for (KnownPoint point : all) {
      int index = table.getItemCount();
      Point3 mm = point.worldMm();
      new TableItem(table, SWT.NONE)
          .setText(
              new String[] {
                String.valueOf(index + 1),
                numbers(mm.x(), mm.y(), mm.z()),
                numbers(point.projectorPx().x(), point.projectorPx().y()),
                pose.filter(found -> found.points().equals(all))
                    .map(found -> Ui.format("%.2f", found.fit().errorsPx().get(index).length()))
                    .orElse("")
              });
    }
  }

  /** To a tenth. */
  static String numbers(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> Field.digits(Math.rint(10 * value) / 10))
        .collect(Collectors.joining(", "));
  }

  private void addLine(Composite parent, Watched<Crosshair> crosshair, Runnable added) {
    Composite line = Ui.grid(parent, 7);
    List<Text> place =
        Stream.of("x", "y", "z")
            .map(
                axis -> {
                  Ui.caption(line, axis);
                  Text text = new Text(line, SWT.BORDER);
                  text.setMessage("mm");
                  GridDataFactory.swtDefaults()
                      .align(SWT.FILL, SWT.CENTER)
                      .grab(true, false)
                      .hint(40, SWT.DEFAULT)
                      .applyTo(text);
                  return text;
                })
            .toList();
    Verb add =
        Verb.of(
            "Add Point",
            () -> {
              double[] mm =
                  place.stream().mapToDouble(text -> Typed.number(text.getText())).toArray();
              set(
                  Stream.concat(
                          points.get().stream(),
                          Stream.of(
                              new KnownPoint(
                                  "", new Point3(mm[0], mm[1], mm[2]), crosshair.get().pixel())))
                      .toList());
              added.run();
            });
    add.button(line);
    place.forEach(text -> text.addListener(SWT.DefaultSelection, event -> add.run()));
  }
}
