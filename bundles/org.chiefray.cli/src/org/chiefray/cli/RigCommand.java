package org.chiefray.cli;

import picocli.CommandLine.Command;

/** Holds the commands for building a rig. */
@Command(
    name = "rig",
    header = "Design, cut and measure the masks and their rig.",
    synopsisSubcommandLabel = "COMMAND",
    usageHelpWidth = 100,
    subcommands = {
      RigDesignCommand.class,
      RigMaskCommand.class,
      RigMeasureCommand.class,
    },
    footer = {
      "",
      "Example:",
      "  chiefray rig design --projector 1920x1080 --throw-ratio 1.5 --out rig"
    })
final class RigCommand {}
