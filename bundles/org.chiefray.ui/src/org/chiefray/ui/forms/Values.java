package org.chiefray.ui.forms;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Parameter;
import org.chiefray.api.Settings;
import org.chiefray.files.Typed;
import org.chiefray.ui.widgets.Watched;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.observable.value.WritableValue;

/**
 * What has been typed into some fields, beside what is saved. Wrong text is kept, to be corrected.
 */
public final class Values {
  /** Hears what the user changes. */
  public interface Listener {
    /** The field has gone from one text to another. */
    void edited(Field field, String before, String after);
  }

  private record Entry(Field field, WritableValue<String> text) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Watched<Integer> revision = new Watched<>(0);
  private final Listener listener;
  private Map<String, String> saved;
  private boolean quiet;

  /** Any field that is not in the map has its initial text. */
  public Values(Map<String, String> saved, Listener listener) {
    this.saved = Map.copyOf(saved);
    this.listener = listener;
  }

  /** For a dialog, which keeps no history. */
  public Values(Map<String, String> saved) {
    this(saved, (field, before, after) -> {});
  }

  /** The model that an editor is bound to. */
  public IObservableValue<String> observe(Field field) {
    return entries
        .computeIfAbsent(
            field.key(),
            key -> {
              WritableValue<String> text = new WritableValue<>(savedText(field), String.class);
              text.addValueChangeListener(
                  event -> {
                    revision.set(revision.get() + 1);
                    if (!quiet) {
                      listener.edited(field, event.diff.getOldValue(), event.diff.getNewValue());
                    }
                  });
              return new Entry(field, text);
            })
        .text();
  }

  public String text(Field field) {
    return observe(field).getValue();
  }

  /** The text, unless it is blank. */
  public Optional<String> given(Field field) {
    return Optional.of(text(field)).filter(text -> !text.isBlank());
  }

  public Path path(Field field) {
    return Field.pathOf(text(field));
  }

  /** The value of the field that {@link Field#of(Parameter)} makes. */
  public <T> T get(Parameter<T> parameter) {
    return Typed.value(parameter, text(Field.of(parameter)));
  }

  /** Sets a text without telling the listener. */
  public void restore(Field field, String text) {
    quiet = true;
    try {
      observe(field).setValue(text);
    } finally {
      quiet = false;
    }
  }

  /** The fields that differ from what is saved, with their text. */
  public Map<Field, String> changes() {
    revision.get();
    Map<Field, String> changes = new LinkedHashMap<>();
    entries.values().stream()
        .filter(this::isChanged)
        .forEach(entry -> changes.put(entry.field(), entry.text().getValue()));
    return changes;
  }

  /** All that is saved or typed, by key. */
  public Map<String, String> texts() {
    Map<String, String> texts = new TreeMap<>(saved);
    changes().forEach((field, text) -> texts.put(field.key(), text));
    return texts;
  }

  /** Takes over what is saved now. Unsaved edits stay. */
  public void rebase(Map<String, String> now) {
    List<Entry> untouched = entries.values().stream().filter(entry -> !isChanged(entry)).toList();
    saved = Map.copyOf(now);
    untouched.forEach(entry -> restore(entry.field(), savedText(entry.field())));
    revision.set(revision.get() + 1);
  }

  /** Goes back to what is saved. */
  public void revert() {
    changes().keySet().forEach(field -> observe(field).setValue(savedText(field)));
  }

  /** Refuses the first of some fields that is wrong, by name. */
  public void check(Collection<Field> fields) {
    for (Field field : fields) {
      field
          .fault(text(field))
          .ifPresent(
              fault -> {
                throw new ChiefrayException(
                    field.label() + ": " + fault.problem(), fault.nextStep());
              });
    }
  }

  private boolean isChanged(Entry entry) {
    return !entry.text().getValue().equals(savedText(entry.field()));
  }

  private String savedText(Field field) {
    return saved.getOrDefault(field.key(), field.initial());
  }

  /** The paths in those of some fields that are not empty. */
  public List<Path> paths(Field... fields) {
    return Arrays.stream(fields)
        .flatMap(field -> given(field).stream())
        .map(Field::pathOf)
        .toList();
  }

  /** The values of some parameters' fields. */
  public Settings settings(List<Parameter<?>> parameters) {
    Settings settings = Settings.DEFAULTS;
    for (Parameter<?> parameter : parameters) {
      settings = with(settings, parameter);
    }
    return settings;
  }

  private <T> Settings with(Settings settings, Parameter<T> parameter) {
    return settings.with(parameter, get(parameter));
  }
}
