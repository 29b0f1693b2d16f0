package org.chiefray.tests.mapping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.chiefray.api.PoseSource;
import org.chiefray.api.Settings;
import org.chiefray.api.tests.PoseSourceContract;
import org.chiefray.tests.Live;
import org.chiefray.workflow.Assignment;
import org.junit.jupiter.api.io.TempDir;

/** A recorded file. */
public class TumSourceTest extends PoseSourceContract {
  @TempDir Path folder;

  @Override
  protected PoseSource service() {
    return Live.services().get(PoseSource.class, "tum");
  }

  @Override
  protected Settings settings() throws IOException {
    Path file =
        Files.writeString(folder.resolve("take.tum"), "5 1 2 3 0.5 0.5 0.5 0.5\n6 1 2 3 0 0 0 1\n");
    return Assignment.settingsFor(
        service(), List.of(new Assignment("tum", "file", file.toString())));
  }
}
