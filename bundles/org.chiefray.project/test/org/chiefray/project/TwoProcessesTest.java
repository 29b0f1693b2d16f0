package org.chiefray.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TwoProcessesTest {
  private static final int RUNS_EACH = 40;

  @TempDir Path folder;

  /** The other process: adds runs once it is told to, or stops for good in the midst of one. */
  static final class Other {
    public static void main(String[] arguments) {
      ProjectFolder project = ProjectFolder.open(Path.of(arguments[0]));
      if (arguments[1].equals("stall")) {
        Samples.addRun(
            project,
            staged ->
                project.update(
                    now -> {
                      meet();
                      return now.withName("never saved");
                    }));
      } else {
        Samples.addRun(project);
        meet();
        IntStream.range(1, RUNS_EACH).parallel().forEach(i -> Samples.addRun(project));
      }
    }

    private static void meet() {
      System.out.println("ready");
      new Scanner(System.in, StandardCharsets.UTF_8).hasNext();
    }
  }

  private Process start(String job) throws IOException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Other.class.getName(),
                folder.toString(),
                job)
            .redirectErrorStream(true)
            .start();
    assertThat(process.inputReader().readLine()).isEqualTo("ready");
    return process;
  }

  @Test
  void neitherLosesTheOthersRuns() throws Exception {
    ProjectFolder project = ProjectFolder.create(folder, Project.named("hall"));
    List<Process> both = List.of(start("add"), start("add"));
    for (Process process : both) {
      process.getOutputStream().close();
    }
    for (Process process : both) {
      while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
        assertThat(project.read().name()).isEqualTo("hall");
      }
      assertThat(process.inputReader().lines()).isEmpty();
    }
    assertThat(project.read().runs())
        .hasSize(2 * RUNS_EACH)
        .allMatch(run -> Files.exists(project.runs().folder(run).resolve("result.txt")));
  }

  @Test
  void aKillWhileLockedLeavesNoLockAndNoLitter() throws Exception {
    ProjectFolder project = ProjectFolder.create(folder, Project.named("hall"));
    Process stalled = start("stall");
    assertThat(folder.resolve(Staging.FOLDER_NAME)).isNotEmptyDirectory();
    stalled.toHandle().destroyForcibly();
    stalled.waitFor();
    Run run = Samples.addRun(project);
    assertThat(project.read().runs()).containsExactly(run);
    assertThat(project.read().name()).isEqualTo("hall");
    assertThat(folder.resolve(Staging.FOLDER_NAME)).isEmptyDirectory();
  }
}
