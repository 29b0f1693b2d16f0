package org.chiefray.ui.forms;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chiefray.api.Parameter;
import org.chiefray.files.Typed;
import org.chiefray.ui.widgets.Dialogs;
import org.chiefray.ui.widgets.Page;
import org.chiefray.ui.widgets.Theme;
import org.chiefray.ui.widgets.Ui;
import org.chiefray.ui.widgets.Watched;
import org.eclipse.core.databinding.DataBindingContext;
import org.eclipse.core.databinding.UpdateValueStrategy;
import org.eclipse.core.databinding.conversion.IConverter;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.jface.databinding.swt.typed.WidgetProperties;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;

/** Lines of label, editor and help. A wrong value puts its error in the place of the help. */
public final class Form {
  private static final int LABEL_WIDTH = 140;
  private static final int EDITOR_WIDTH = 330;
  private static final Parameter<Boolean> FLAG = Parameter.flag("flag", false, "");

  private final Composite grid;
  private final Values values;
  private final DataBindingContext bindings = new DataBindingContext();
  private final Map<String, Control> editors = new HashMap<>();
  private final Watched<Boolean> insisting = new Watched<>(false);

  public Form(Composite parent, Values values) {
    this.values = values;
    grid = Ui.grid(parent, 3);
    grid.addListener(SWT.Dispose, event -> bindings.dispose());
  }

  public Form add(List<Field> fields) {
    fields.forEach(field -> add(field, field::help));
    return this;
  }

  /** Adds a line whose help may follow other values. */
  public void add(Field field, Supplier<String> help) {
    GridDataFactory.swtDefaults()
        .hint(LABEL_WIDTH, SWT.DEFAULT)
        .applyTo(Ui.text(grid, field.label()));
    Composite cell = Ui.grid(grid, 3);
    GridDataFactory.swtDefaults().hint(EDITOR_WIDTH, SWT.DEFAULT).applyTo(cell);
    IObservableValue<String> model = values.observe(field);
    Control editor = editor(cell, field, model);
    editors.put(field.key(), editor);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(editor);
    if (EnumSet.of(Field.Kind.FOLDER, Field.Kind.FILE, Field.Kind.NEW_FILE)
        .contains(field.kind())) {
      Ui.button(
          cell, "Browse…", () -> Browse.from(field, model.getValue()).ifPresent(model::setValue));
    } else {
      GridDataFactory.swtDefaults()
          .hint(field.unit().length() > 7 ? SWT.DEFAULT : 58, SWT.DEFAULT)
          .applyTo(Ui.caption(cell, Ui.literal(field.unit())));
      addReset(cell, field, model);
    }
    Label note = Ui.note(grid, "");
    // A field that starts empty is not yet a mistake.
    Supplier<Optional<String>> fault =
        () ->
            field
                .fault(model.getValue())
                .filter(any -> insisting.get() || !(model.getValue() + field.initial()).isEmpty())
                .map(Dialogs::words);
    Watched.follow(
        note, fault, error -> note.setForeground(error.isPresent() ? Theme.bad() : Theme.muted()));
    Watched.follow(
        note,
        () -> fault.get().map(error -> "⚠ " + error).orElseGet(help),
        text -> {
          boolean first = note.getText().isEmpty();
          note.setText(Ui.literal(text));
          if (!first || note.getSize().x > 0) {
            Page.reflow(note);
          }
        });
  }

  /** Moves the keyboard to a field. From now on, one that is needed and empty shows its error. */
  void point(Field field) {
    insisting.set(true);
    Optional.ofNullable(editors.get(field.key())).ifPresent(Control::setFocus);
  }

  private static void addReset(Composite cell, Field field, IObservableValue<String> model) {
    Link reset = Ui.link(cell, "Reset", () -> model.setValue(field.initial()));
    reset.setToolTipText(Ui.literal("Back to " + field.initial()));

    Watched.follow(
        reset,
        () -> !field.initial().isEmpty() && !model.getValue().equals(field.initial()),
        reset::setVisible);
  }

  private Control editor(Composite cell, Field field, IObservableValue<String> model) {
    if (field.kind() == Field.Kind.FLAG) {
      Button box = new Button(cell, SWT.CHECK);
      bindings.bindValue(
          WidgetProperties.buttonSelection().observe(box),
          model,
          UpdateValueStrategy.create(IConverter.<Boolean, String>create(String::valueOf)),
          UpdateValueStrategy.create(
              IConverter.<String, Boolean>create(text -> Typed.value(FLAG, text))));
      return box;
    }
    if (field.kind() == Field.Kind.CHOICE) {
      // A saved choice stays on the list while its plug-in is missing.
      Combo combo =
          Ui.choice(
              cell,
              Stream.concat(field.options().stream(), Stream.of(model.getValue()))
                  .distinct()
                  .toList());
      bindings.bindValue(WidgetProperties.comboSelection().observe(combo), model);
      return combo;
    }
    if (!field.options().isEmpty()) {
      Combo combo = new Combo(cell, SWT.DROP_DOWN);
      combo.setItems(field.options().toArray(String[]::new));
      combo.addListener(SWT.MouseWheel, event -> event.doit = false);
      bindings.bindValue(WidgetProperties.comboSelection().observe(combo), model);
      return combo;
    }
    Text text = new Text(cell, SWT.BORDER);
    if (field.kind() != Field.Kind.TEXT) {
      // The end of a path says more than its start.
      Runnable showEnd =
          () -> {
            if (!text.isDisposed() && !text.isFocusControl()) {
              text.setSelection(text.getCharCount());
            }
          };
      Stream.of(SWT.Modify, SWT.Resize)
          .forEach(type -> text.addListener(type, event -> text.getDisplay().asyncExec(showEnd)));
    }
    bindings.bindValue(WidgetProperties.text(SWT.Modify).observe(text), model);
    return text;
  }
}
