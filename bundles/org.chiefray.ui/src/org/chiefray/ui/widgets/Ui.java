package org.chiefray.ui.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.chiefray.api.Point2;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** Makes the common controls, laid out for a parent with a grid. */
public final class Ui {
  private static final int SPACING = 8;

  private Ui() {}

  /** As wide as its parent, with no margin. */
  public static Composite grid(Composite parent, int columns) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(SPACING, SPACING).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    return grid;
  }

  /** Columns of one width. */
  public static Composite columns(Composite parent, int count) {
    Composite grid = grid(parent, count);
    GridLayoutFactory.fillDefaults()
        .numColumns(count)
        .equalWidth(true)
        .spacing(3 * SPACING, SPACING)
        .applyTo(grid);
    return grid;
  }

  /** Gives a control all the room that is left. */
  public static <T extends Control> T filling(T control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(control);
    return control;
  }

  /** A few words on one line. An ampersand marks the key that leads to the next control. */
  public static Label caption(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    return label;
  }

  /** Sentences, wrapped to the parent's width. */
  public static Label text(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(literal(text));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(120, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  /** Sentences of second rank. */
  public static Label note(Composite parent, String text) {
    Label label = text(parent, text);
    label.setForeground(Theme.muted());
    return label;
  }

  /** The title of a section. */
  public static Label heading(Composite parent, String text) {
    Label label = text(parent, text);
    label.setFont(Theme.bold(1));
    ((GridData) label.getLayoutData()).verticalIndent = SPACING;
    return label;
  }

  public static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** A list to pick from. The wheel scrolls the page, and never changes the choice. */
  public static Combo choice(Composite parent, List<String> options) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(options.toArray(String[]::new));
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    return combo;
  }

  /** A tinted box with a title and sentences. */
  public static void banner(Composite parent, Color hue, String title, List<String> sentences) {
    Composite box = grid(parent, 1);
    GridLayoutFactory.fillDefaults().margins(14, 10).spacing(0, 4).applyTo(box);
    box.setBackground(Theme.tint(hue));
    box.setBackgroundMode(SWT.INHERIT_FORCE);
    Label head = text(box, title);
    head.setFont(Theme.bold(2));
    head.setForeground(hue);
    sentences.forEach(sentence -> text(box, sentence));
  }

  /** Rows of names and values; the first row is the heading. */
  public static void table(Composite parent, List<List<String>> rows) {
    Composite table = grid(parent, 1);
    GridLayoutFactory.fillDefaults().numColumns(rows.get(0).size()).spacing(22, 4).applyTo(table);
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        Label cell = caption(table, literal(rows.get(row).get(column)));
        cell.setLayoutData(
            new GridData(column == 0 ? SWT.BEGINNING : SWT.END, SWT.CENTER, false, false));
        if (row == 0) {
          cell.setForeground(Theme.muted());
        }
      }
    }
  }

  /** Disposes all that a composite holds. */
  public static void clear(Composite parent) {
    Arrays.stream(parent.getChildren()).forEach(Control::dispose);
  }

  /** Text that a label, button or menu shows as it is. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** Formats numbers as the command line does, whatever the locale. */
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** With a capital first letter. */
  public static String capital(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** A line across the parent. */
  public static void rule(Composite parent) {
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(SWT.DEFAULT, 9)
        .applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
  }

  /** Underlined words to click. */
  public static Link link(Composite parent, String text, Runnable action) {
    Link link = new Link(parent, SWT.NONE);
    link.setText("<a>" + literal(text).replace('<', '‹') + "</a>");
    link.setLinkForeground(Theme.accent());
    link.addListener(SWT.Selection, event -> action.run());
    return link;
  }

  /** One step in the direction of an arrow key; nothing for any other key. */
  public static Point2 arrow(Event key) {
    return switch (key.keyCode) {
      case SWT.ARROW_LEFT -> new Point2(-1, 0);
      case SWT.ARROW_RIGHT -> new Point2(1, 0);
      case SWT.ARROW_UP -> new Point2(0, -1);
      case SWT.ARROW_DOWN -> new Point2(0, 1);
      default -> new Point2(0, 0);
    };
  }

  /** Lets Tab and Escape pass a canvas that listens to keys. */
  public static void tabsThrough(Canvas canvas) {
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                List.of(SWT.TRAVERSE_TAB_NEXT, SWT.TRAVERSE_TAB_PREVIOUS, SWT.TRAVERSE_ESCAPE)
                    .contains(event.detail));
  }
}
