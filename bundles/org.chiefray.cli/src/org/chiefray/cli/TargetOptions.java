package org.chiefray.cli;

import org.chiefray.files.Grid;
import picocli.CommandLine.Option;

/** The checkerboard that a screen is measured with. */
final class TargetOptions {
  @Option(
      names = "--board",
      paramLabel = "CxR",
      description = "The inner corners across and down. Default: 14x13.")
  Grid corners = new Grid(14, 13);

  @Option(
      names = "--square",
      paramLabel = "MM",
      description = "The side of one square. Default: 18.")
  double squareMm = 18;
}
