package org.chiefray.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.chiefray.api.ChiefrayException;
import org.chiefray.api.Progress;
import org.chiefray.files.Json;
import org.chiefray.project.Project;
import org.chiefray.project.ProjectFolder;
import org.chiefray.workflow.projects.ProjectSearch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The projects under a folder. */
@Command(
    name = "list",
    header = "List the projects in a folder, three levels deep.",
    footer = {"", "Example:", "  chiefray project list ~/projectors"})
final class ProjectListCommand extends Action {
  @Parameters(paramLabel = "DIR", arity = "0..1", description = "Where to look. Default: here.")
  Path top = Path.of(".");

  @Override
  Output perform(Progress progress) {
    ObjectNode content = Json.object();
    ArrayNode entries = content.putArray("projects");
    List<List<String>> rows = new ArrayList<>();
    for (ProjectFolder folder : ProjectSearch.under(top)) {
      ObjectNode entry = entries.addObject().put("folder", folder.path().toString());
      try {
        Project project = folder.read();
        entry
            .put("name", project.name())
            .put("captures", project.captures().size())
            .put("runs", project.runs().size());
        rows.add(
            List.of(
                folder.path().toString(),
                project.name(),
                ProjectText.count(project.captures().size(), "capture")
                    + ", "
                    + ProjectText.count(project.runs().size(), "run")));
      } catch (ChiefrayException broken) {
        entry.put("error", broken.getMessage());
        rows.add(List.of(folder.path().toString(), "", broken.problem()));
      }
    }
    return new Output(
        rows.isEmpty()
            ? "There is no project in " + top + ". Make one with chiefray project create.\n"
            : Columns.of(rows),
        content);
  }
}
