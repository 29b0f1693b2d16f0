package org.chiefray.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.chiefray.api.Progress;
import org.chiefray.files.Json;
import org.chiefray.workflow.Assignment;
import org.chiefray.workflow.doctor.Doctor;
import org.chiefray.workflow.doctor.Finding;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Says what works on this machine. */
@Command(
    name = "doctor",
    header = "Check Java, OpenCV, plug-ins, SANE and displays.",
    description =
        "Exits with 1 if a check fails. Scanners and displays may be unavailable, since only capturing needs them.",
    footer = {"", "Example:", "  chiefray doctor --set sane.host=darkroom"})
final class DoctorCommand extends Action implements CommandLine.IExitCodeGenerator {
  @Mixin SetOptions set = new SetOptions();

  private boolean healthy = true;

  @Override
  Output perform(Progress progress) {
    // With no options there is nothing to check them against, so a clash of ids becomes a finding.
    List<Assignment> assignments =
        set.assignments.isEmpty() ? List.of() : recipe(set).assignments();
    List<Finding> findings = new Doctor(services(), assignments, progress).examine();
    healthy = findings.stream().noneMatch(one -> one.status() == Finding.Status.FAILED);
    ObjectNode content = Json.object().put("healthy", healthy);
    ArrayNode checks = content.putArray("checks");
    List<List<String>> rows = new ArrayList<>();
    for (Finding one : findings) {
      String status = one.status().name().toLowerCase(Locale.ROOT);
      checks
          .addObject()
          .put("subject", one.subject())
          .put("status", status)
          .put("detail", one.detail());
      rows.add(List.of(one.subject(), status, one.detail()));
    }
    return new Output(Columns.of(rows), content);
  }

  @Override
  public int getExitCode() {
    return healthy ? 0 : 1;
  }
}
