package org.chiefray.ui.scans;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.chiefray.api.Point2;
import org.chiefray.api.Residual;
import org.chiefray.project.Run;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Watched;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/** Every blob in a table. A click on a heading sorts by it. */
final class RayTable {
  private final TableViewer viewer;
  private final TableColumnLayout layout = new TableColumnLayout();
  private List<RayRow> rows = List.of();
  private Comparator<RayRow> order = Comparator.comparingInt(RayRow::index);

  RayTable(Composite parent, Supplier<List<RayRow>> source, Watched<Integer> selected) {
    Composite place = Ui.filling(new Composite(parent, SWT.NONE));
    place.setLayout(layout);
    viewer = new TableViewer(place, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.getTable().setHeaderVisible(true);
    column(
        "Pinhole",
        SWT.LEFT,
        80,
        row -> row.hole().map(Run.Hole::toString).orElse(""),
        Comparator.comparingDouble(
            row ->
                row.hole()
                    .map(hole -> 1e8 * hole.mask() + 1e4 * hole.column() + hole.row())
                    .orElse(Double.MAX_VALUE)));
    number("x", "%.1f", 58, row -> row.chiefPx().map(Point2::x));
    number("y", "%.1f", 58, row -> row.chiefPx().map(Point2::y));
    number("Error px", "%.3f", 84, row -> row.residual().map(Residual::rmsPx));
    column("Status", SWT.LEFT, 90, RayRow::statusWord, Comparator.comparing(RayRow::statusWord));
    viewer
        .getTable()
        .addListener(
            SWT.Selection,
            event -> {
              if (viewer.getStructuredSelection().getFirstElement() instanceof RayRow row) {
                selected.set(row.index());
              }
            });
    Watched.follow(
        place,
        source,
        next -> {
          rows = next;
          fill(selected.get());
        });
    Watched.follow(place, selected::get, this::select);
  }

  private void number(
      String title, String pattern, int width, Function<RayRow, Optional<Double>> value) {
    column(
        title,
        SWT.RIGHT,
        width,
        row -> value.apply(row).map(known -> Ui.format(pattern, known)).orElse(""),
        Comparator.comparingDouble(row -> value.apply(row).orElse(Double.NEGATIVE_INFINITY)));
  }

  private void column(
      String title, int side, int width, Function<RayRow, String> text, Comparator<RayRow> rising) {
    TableViewerColumn cells = new TableViewerColumn(viewer, side);
    cells.setLabelProvider(ColumnLabelProvider.createTextProvider(row -> text.apply((RayRow) row)));
    TableColumn column = cells.getColumn();
    column.setText(title);
    layout.setColumnData(column, new ColumnWeightData(width, width * 3 / 4));
    column.addListener(
        SWT.Selection,
        event -> {
          Table table = viewer.getTable();
          boolean falling = table.getSortColumn() == column && table.getSortDirection() == SWT.UP;
          table.setSortColumn(column);
          table.setSortDirection(falling ? SWT.DOWN : SWT.UP);
          order = falling ? rising.reversed() : rising;
          fill(
              viewer.getStructuredSelection().getFirstElement() instanceof RayRow row
                  ? row.index()
                  : -1);
          table.setTopIndex(0);
        });
  }

  private void fill(int selected) {
    viewer.setInput(rows.stream().sorted(order).toList());
    select(selected);
  }

  private void select(int index) {
    viewer.setSelection(
        new StructuredSelection(rows.stream().filter(row -> row.index() == index).toArray()), true);
  }
}
