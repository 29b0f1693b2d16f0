package org.chiefray.project;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.PanelSize;

/**
 * The content of project.json at one moment.
 *
 * @param choices what the next run uses
 * @param captures oldest first
 * @param runs oldest first
 */
public record Project(
    String name,
    Projector projector,
    Rig rig,
    Choices choices,
    List<Capture> captures,
    List<Run> runs) {
  /** What is being calibrated. Without a size, each capture's manifest must give one. */
  public record Projector(Optional<PanelSize> size, String model, String zoom, String focus) {}

  /** The masks and the scanner. Without a resolution, the files' own is used. */
  public record Rig(double pitchMm, OptionalDouble dpi, String notes) {
    /** What holds when the file says nothing. */
    public static final Rig DEFAULT = new Rig(5, OptionalDouble.empty(), "");
  }

  /** Copies the lists. */
  public Project {
    captures = List.copyOf(captures);
    runs = List.copyOf(runs);
  }

  /** An empty project with default settings. */
  public static Project named(String name) {
    return new Project(
        name,
        new Projector(Optional.empty(), "", "", ""),
        Rig.DEFAULT,
        Choices.DEFAULT,
        List.of(),
        List.of());
  }

  public Project withName(String other) {
    return new Project(other, projector, rig, choices, captures, runs);
  }

  public Project withProjector(Projector other) {
    return new Project(name, other, rig, choices, captures, runs);
  }

  public Project withRig(Rig other) {
    return new Project(name, projector, other, choices, captures, runs);
  }

  public Project withChoices(Choices other) {
    return new Project(name, projector, rig, other, captures, runs);
  }

  /** The same with one capture under another name. Its id and folder stay. */
  public Project withCaptureName(String id, String other) {
    Capture old = capture(id);
    Capture renamed = new Capture(old.id(), other, old.path(), old.linked());
    return withCaptures(captures.stream().map(one -> one.equals(old) ? renamed : one).toList());
  }

  Project withCaptures(List<Capture> other) {
    return new Project(name, projector, rig, choices, other, runs);
  }

  Project withRuns(List<Run> other) {
    return new Project(name, projector, rig, choices, captures, other);
  }

  /** The capture with an id, or else the only one with that name. */
  public Capture capture(String idOrName) {
    List<Capture> named = captures.stream().filter(one -> one.name().equals(idOrName)).toList();
    return captures.stream()
        .filter(one -> one.id().equals(idOrName))
        .findFirst()
        .or(() -> named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty())
        .orElseThrow(() -> unknown("capture", idOrName));
  }

  /** The capture that was added last. */
  public Capture newestCapture() {
    if (captures.isEmpty()) {
      throw new ChiefrayException(
          "The project " + Names.printable(name) + " has no capture.",
          "Add a folder of scans with chiefray project add.");
    }
    return captures.get(captures.size() - 1);
  }

  /** The run with an id. */
  public Run run(String id) {
    return runs.stream()
        .filter(one -> one.id().equals(id))
        .findFirst()
        .orElseThrow(() -> unknown("run", id));
  }

  private ChiefrayException unknown(String kind, String id) {
    return new ChiefrayException(
        "The project "
            + Names.printable(name)
            + " has no "
            + kind
            + " with the id "
            + Names.printable(id)
            + ".",
        "Use an id that chiefray project show lists.");
  }
}
