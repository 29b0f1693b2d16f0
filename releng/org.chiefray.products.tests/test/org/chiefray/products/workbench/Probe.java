package org.chiefray.products.workbench;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * A plug-in that says what the window shows, and where. It only looks: all input comes through the
 * X server. It answers each line of standard input with lines that start with "probe".
 */
public final class Probe implements BundleActivator {
  private static final int MOST_ROWS = 12;

  private final Meters meters = new Meters();

  @Override
  public void start(BundleContext context) {
    Thread thread =
        new Thread(
            () ->
                new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                    .lines()
                    .forEach(this::answer),
            "Probe");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void stop(BundleContext context) {
    // The thread ends with the process.
  }

  private void answer(String question) {
    List<String> lines = new ArrayList<>();
    // Asking for the default display would make one, on the wrong thread.
    Thread.getAllStackTraces().keySet().stream()
        .map(Display::findDisplay)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(
            display ->
                display.syncExec(
                    () ->
                        Arrays.stream(display.getShells())
                            .filter(shell -> shell.isVisible() && !shell.getText().isEmpty())
                            .max(Comparator.comparingInt(Probe::depth))
                            .ifPresent(
                                front -> {
                                  if (question.equals("look")) {
                                    describe(front, lines);
                                  } else {
                                    lines.add(meters.answer(question, front));
                                  }
                                })));
    lines.add("end");
    byte[] reply =
        lines.stream()
            .map(line -> "probe\t" + line + "\n")
            .collect(Collectors.joining())
            .getBytes(StandardCharsets.UTF_8);
    System.out.write(reply, 0, reply.length);
    System.out.flush();
  }

  private static int depth(Composite shell) {
    return shell.getParent() == null ? 0 : 1 + depth(shell.getParent());
  }

  private static void describe(Control control, List<String> lines) {
    if (!control.isVisible()) {
      return;
    }
    Point size =
        control instanceof Shell shell
            ? new Point(shell.getClientArea().width, shell.getClientArea().height)
            : control.getSize();
    add(
        lines,
        control.getClass().getSimpleName(),
        control,
        new Rectangle(0, 0, size.x, size.y),
        control.isEnabled(),
        text(control));
    if (control instanceof ToolBar bar) {
      Arrays.stream(bar.getItems())
          .forEach(
              item ->
                  add(lines, "Button", bar, item.getBounds(), item.isEnabled(), item.getText()));
    } else if (control instanceof CTabFolder folder) {
      Arrays.stream(folder.getItems())
          .forEach(item -> add(lines, "Tab", folder, item.getBounds(), true, item.getText()));
    } else if (control instanceof Tree tree) {
      Arrays.stream(tree.getItems()).forEach(item -> describe(item, lines));
    } else if (control instanceof Combo combo && combo.getListVisible()) {
      Arrays.stream(combo.getItems())
          .forEach(item -> add(lines, "Option", combo, new Rectangle(0, 0, 0, 0), true, item));
    } else if (control instanceof Table table) {
      describe(table, lines);
    }
    if (control instanceof Composite parent) {
      Arrays.stream(parent.getChildren()).forEach(child -> describe(child, lines));
    }
  }

  private static void describe(TreeItem item, List<String> lines) {
    add(lines, "Row", item.getParent(), item.getBounds(), true, item.getText());
    Arrays.stream(item.getItems()).forEach(child -> describe(child, lines));
  }

  private static void describe(Table table, List<String> lines) {
    int left = 0;
    for (TableColumn column : table.getColumns()) {
      add(
          lines,
          "Heading",
          table,
          new Rectangle(left, -table.getHeaderHeight(), column.getWidth(), table.getHeaderHeight()),
          true,
          column.getText());
      left += column.getWidth();
    }
    Arrays.stream(table.getItems())
        .skip(table.getTopIndex())
        .limit(MOST_ROWS)
        .forEach(
            item ->
                add(
                    lines,
                    "Row",
                    table,
                    item.getBounds(0),
                    true,
                    IntStream.range(0, Math.max(1, table.getColumnCount()))
                        .mapToObj(item::getText)
                        .collect(Collectors.joining(" "))));
  }

  private static String text(Control control) {
    if (control instanceof Label label) {
      return plain(label.getText());
    }
    if (control instanceof Button button) {
      return plain(button.getText());
    }
    if (control instanceof Link link) {
      return plain(link.getText().replaceAll("</?a>", ""));
    }
    if (control instanceof Text text) {
      return text.getText();
    }
    if (control instanceof Combo combo) {
      return combo.getText();
    }
    return control instanceof Shell shell ? shell.getText() : "";
  }

  private static String plain(String marked) {
    return marked.replaceAll("&(.)", "$1");
  }

  private static void add(
      List<String> lines, String kind, Control owner, Rectangle box, boolean enabled, String text) {
    Point corner = owner.toDisplay(box.x, box.y);
    lines.add(
        Stream.of(
                kind,
                corner.x,
                corner.y,
                box.width,
                box.height,
                enabled,
                text.replaceAll("\\s", " "))
            .map(String::valueOf)
            .collect(Collectors.joining("\t")));
  }
}
