package org.chiefray.cli;

import org.chiefray.workflow.Services;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The top-level command, which only holds the others. */
@Command(
    name = "chiefray",
    description = "Calibrates a projector with two pinhole masks and a flat-bed scanner.",
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = Version.class,
    subcommands = {
      DemoCommand.class,
      CalibrateCommand.class,
      CalibrateBoardCommand.class,
      SolveCommand.class,
      ProjectCommand.class,
      BatchCommand.class,
      MapCommand.class,
      PatternsCommand.class,
      PoseCommand.class,
      ExportCommand.class,
      CompareCommand.class,
      CaptureCommand.class,
      DevicesCommand.class,
      RigCommand.class,
      ScreenCommand.class,
      EvaluateCommand.class,
      ExperimentsCommand.class,
      PluginsCommand.class,
      DoctorCommand.class,
      CompletionCommand.class,
    },
    footer = {
      "",
      "Example:",
      "  chiefray calibrate scans --projector 1920x1080 --out result",
      "",
      "Each command has its own --help. Exit status: 0 done, 1 the input cannot give a result, 2 wrong usage."
    })
final class Chiefray {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      order = 1000,
      description = "Show this help.")
  boolean help;

  @Option(
      names = "--debug",
      scope = CommandLine.ScopeType.INHERIT,
      order = 999,
      description = "Print a stack trace on failure.")
  boolean debug;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      order = 1001,
      description = "Print the version.")
  boolean version;

  private final Services services;

  Chiefray(Services services) {
    this.services = services;
  }

  Services services() {
    return services;
  }
}
