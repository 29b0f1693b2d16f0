package org.chiefray.workflow.projects;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.chiefray.api.ChiefRayExtractor;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Intrinsics;
import org.chiefray.api.OutlierStrategy;
import org.chiefray.api.Plugin;
import org.chiefray.api.Progress;
import org.chiefray.api.Solver;
import org.chiefray.imaging.ScanFolder;
import org.chiefray.project.Capture;
import org.chiefray.project.CaptureStore;
import org.chiefray.project.ProjectFolder;
import org.chiefray.project.Run;
import org.chiefray.workflow.Calibration;
import org.chiefray.workflow.Coding;
import org.chiefray.workflow.Configured;
import org.chiefray.workflow.Product;
import org.chiefray.workflow.Recipe;
import org.chiefray.workflow.ResultFolder;
import org.chiefray.workflow.ResultJson;
import org.chiefray.workflow.RigSettings;
import org.chiefray.workflow.Services;
import org.chiefray.workflow.capture.ScanInput;
import org.chiefray.workflow.rig.BlobRay;
import org.chiefray.workflow.rig.CalibrateScans;
import org.chiefray.workflow.rig.FoundRays;
import org.chiefray.workflow.rig.RigCalibration;
import org.chiefray.workflow.rig.RigResultFiles;

/** Adds captures to a project and calibrates them. No lock is held during the slow work. */
public final class ProjectRunner {
  private final ProjectFolder project;
  private final Services services;
  private final Progress progress;

  /** A result in memory, which {@link #record} makes a run. */
  public record Outcome(RunRequest request, RigCalibration result) {}

  public ProjectRunner(ProjectFolder project, Services services, Progress progress) {
    this.project = project;
    this.services = services;
    this.progress = progress;
  }

  /** Copies or links scans, after a quick check that the path holds any. */
  public Capture add(Path scans, String name, boolean link) {
    CaptureStore.filesOf(scans);
    ScanFolder.frames(scans);
    return link
        ? project.captures().link(scans, name)
        : project.captures().copy(scans, name, progress);
  }

  /**
   * Calibrates, and changes nothing on disk.
   *
   * @param earlier its rays are used again if the request would find the same ones
   */
  public Outcome calibrate(RunRequest request, Optional<Outcome> earlier) {
    // A missing plug-in is reported before any scan is read.
    request.recipe().configure(Solver.class, services);
    request.recipe().configure(OutlierStrategy.class, services);
    Path scans = project.captures().scans(request.capture());
    ScanInput input =
        ScanInput.open(
            scans,
            request.panel(),
            ProjectProfiles.foundIn(project.path(), request.recipe()),
            services);
    CalibrateScans stages = new CalibrateScans(input.recipe(), services, progress);
    FoundRays rays =
        earlier
            .filter(old -> hasSameRays(old, request, input))
            .map(old -> old.result().rays())
            .orElseGet(() -> stages.findRays(input.frames(), input.place(), input.panel()));
    // The stored path, so that a run's files name no place on this machine.
    String place = request.capture().path();
    return new Outcome(request, stages.solve(rays, place, indices(request.excluded(), rays)));
  }

  /** Writes a result's files to runs/ID, and lists it in the project. */
  public Run record(Outcome outcome) {
    RigCalibration result = outcome.result();
    Calibration fit = result.calibration();
    Recipe used =
        Recipes.narrowed(fit.provenance().recipe(), fit.provenance().services())
            .withAssignments(
                RigSettings.assignedIn(
                    ProjectProfiles.keptIn(project.path(), outcome.request().recipe())));
    ObjectNode json = RigResultFiles.json(result);
    // Profile and screen by their names in the project, not by their places on this machine.
    ResultJson.putValues(
        json.withObjectProperty("settings").withObjectProperty("set"),
        RigSettings.INSTANCE,
        RigSettings.of(used));
    Intrinsics found = fit.intrinsics();
    return project
        .runs()
        .add(
            outcome.request().capture().id(),
            Product.version(),
            new Run.Setup(
                result.rays().panel(),
                used.pitchMm(),
                used.dpi(),
                Recipes.choices(used),
                outcome.request().excluded()),
            new Run.Headline(
                found.fx(), found.fy(), found.cx(), found.cy(), fit.rmsPx(), fit.warnings().size()),
            folder ->
                RigResultFiles.write(
                    result, json, new ResultFolder(folder), project.read().name()));
  }

  /** The name by which a request excludes a blob; empty if the blob has no label. */
  public static Optional<Run.Hole> holeOf(BlobRay blob) {
    return blob.pinhole().map(hole -> new Run.Hole(hole.mask(), hole.column(), hole.row()));
  }

  private boolean hasSameRays(Outcome old, RunRequest request, ScanInput input) {
    Recipe before = old.result().calibration().provenance().recipe();
    Recipe now = input.recipe();
    List<Configured<?>> finders = old.result().rays().services();
    // By what the choices come to, since a stored run names the services that a request leaves
    // open.
    Coding coding = Coding.ofFrames(input.frames(), input.place(), input.panel(), now, services);
    List<Plugin> wanted =
        List.of(
            coding.source().service(),
            coding.decoder().service(),
            now.configure(ChiefRayExtractor.class, services).service());
    return old.request().capture().equals(request.capture())
        && old.result().rays().panel().equals(input.panel())
        && RigSettings.of(before)
            .get(RigSettings.SCREEN)
            .equals(RigSettings.of(now).get(RigSettings.SCREEN))
        && wanted.stream()
            .allMatch(
                service ->
                    finders.stream().anyMatch(used -> used.service().id().equals(service.id())))
        && Recipes.choices(Recipes.narrowed(before, finders))
            .parameters()
            .equals(Recipes.choices(Recipes.narrowed(now, finders)).parameters());
  }

  private static Set<Integer> indices(List<Run.Hole> excluded, FoundRays rays) {
    List<Run.Hole> holes = rays.labelled().stream().flatMap(blob -> holeOf(blob).stream()).toList();
    Set<Integer> indices = new TreeSet<>();
    for (Run.Hole hole : excluded) {
      if (!holes.contains(hole)) {
        throw new ChiefrayException(
            "No ray passes the pinhole " + hole + ", so it cannot be excluded.",
            "Take its mask, column and row from chief-rays.csv.");
      }
      indices.add(holes.indexOf(hole));
    }
    return indices;
  }
}
