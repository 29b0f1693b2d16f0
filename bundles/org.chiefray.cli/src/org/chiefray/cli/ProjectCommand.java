package org.chiefray.cli;

import picocli.CommandLine.Command;

/** Holds the commands for saved projects. */
@Command(
    name = "project",
    header = "Keep a projector's captures, settings and runs in one folder.",
    synopsisSubcommandLabel = "COMMAND",
    usageHelpWidth = 100,
    subcommands = {
      ProjectCreateCommand.class, ProjectListCommand.class, ProjectShowCommand.class,
      ProjectSetCommand.class, ProjectAddCommand.class, ProjectRunCommand.class,
    },
    footer = {
      "",
      "Example:",
      "  chiefray project create hall --projector 1920x1080",
      "  chiefray project add hall scans",
      "  chiefray project run hall"
    })
final class ProjectCommand {}
