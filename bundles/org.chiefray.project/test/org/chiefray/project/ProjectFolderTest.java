package org.chiefray.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Progress;
import org.chiefray.files.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectFolderTest {
  @TempDir Path folder;

  private ProjectFolder create(String place) {
    return ProjectFolder.create(folder.resolve(place), Project.named("hall"));
  }

  @Test
  void aMovedProjectFindsItsCapturesAndRuns() throws IOException {
    ProjectFolder project = create("lab/hall");
    Path scans = Samples.scans(folder.resolve("lab/scans"));
    Capture copied = project.captures().copy(scans, "../a: b", Progress.NONE);
    Capture linked = project.captures().link(scans, "../a: b");
    Run run = Samples.addRun(project);
    assertThat(List.of(copied.id(), linked.id())).containsExactly("a-b", "a-b-2");
    assertThat(Files.readString(project.file())).doesNotContain(folder.toString());

    Files.move(folder.resolve("lab"), folder.resolve("new lab"));
    assertThat(
            ProjectFolder.open(folder.resolve("new lab/hall"))
                .captures()
                .scans(linked)
                .resolve("1.png"))
        .exists();

    ProjectFolder alone =
        ProjectFolder.open(Files.move(folder.resolve("new lab/hall"), folder.resolve("alone")));
    assertThat(alone.captures().scans(copied).resolve("1.png")).hasContent("frame");
    assertThat(alone.runs().folder(run).resolve("result.txt")).exists();
    assertThatThrownBy(() -> alone.captures().scans(linked))
        .hasMessageContaining("--relink a-b-2=");
    Project relinked =
        alone.update(
            now -> alone.captures().relinked(now, linked.id(), folder.resolve("new lab/scans")));
    assertThat(alone.captures().scans(relinked.capture(linked.id())).resolve("1.png")).exists();
  }

  @Test
  void deletingTakesOnlyTheProjectsOwnCopy() throws IOException {
    ProjectFolder project = create("hall");
    Path scans = Samples.scans(folder.resolve("scans"));
    Capture copied = project.captures().copy(scans, "copied", Progress.NONE);
    project.captures().delete(project.captures().link(scans, "linked").id());
    project.captures().delete(copied.id());
    assertThat(project.read().captures()).isEmpty();
    assertThat(project.captures().place(copied)).doesNotExist();
    assertThat(scans.resolve("1.png")).hasContent("frame");
  }

  @Test
  void aDuplicateKeepsItsLinksAndSharesNothingElse() throws IOException {
    ProjectFolder project = create("hall");
    Path scans = Samples.scans(folder.resolve("scans"));
    project.captures().link(scans, "linked");
    Run run = Samples.addRun(project);
    ProjectFolder copy = project.duplicate(folder.resolve("deeper/copy"), "copy", Progress.NONE);
    project.runs().delete(run.id());
    assertThat(copy.captures().scans(copy.read().capture("linked"))).isEqualTo(scans.toRealPath());
    assertThat(copy.runs().folder(copy.read().run(run.id())).resolve("result.txt")).exists();
    assertThat(project.runs().folder(run)).doesNotExist();
  }

  @Test
  void aRunThatFailsToBeWrittenLeavesNothing() {
    ProjectFolder project = create("hall");
    assertThatThrownBy(
            () ->
                Samples.addRun(
                    project,
                    staged -> {
                      AtomicFiles.write(staged.resolve("half"), "");
                      throw new ChiefrayException("The disk is full.", "Make room.");
                    }))
        .hasMessageContaining("full");
    assertThat(project.read().runs()).isEmpty();
    assertThat(project.path().resolve(Staging.FOLDER_NAME)).isEmptyDirectory();
  }

  @Test
  void creatingNeverReplacesAProject() {
    Samples.addRun(create("hall"));
    assertThatThrownBy(() -> create("hall")).hasMessageContaining("already a project");
    assertThat(ProjectFolder.open(folder.resolve("hall/project.json")).read().runs()).hasSize(1);
  }

  @Test
  void aWatcherHearsOfAChange() throws InterruptedException {
    ProjectFolder project = create("hall");
    BlockingQueue<String> heard = new LinkedBlockingQueue<>();
    try (ProjectWatcher watcher =
        new ProjectWatcher(
            project, now -> heard.add(now.name()), failure -> heard.add(failure.problem()))) {
      assertThat(heard.poll(60, TimeUnit.SECONDS)).isEqualTo("hall");
      project.update(now -> now.withName("studio"));
      assertThat(heard.poll(60, TimeUnit.SECONDS)).isEqualTo("studio");
    }
  }
}
