package org.chiefray.cli;

import picocli.CommandLine.Command;

/** Holds the commands that set up a screen and a camera. */
@Command(
    name = "screen",
    header = "Set up a screen and a camera in the scanner's place.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {ScreenTargetCommand.class, ScreenMeasureCommand.class},
    footer = {
      "",
      "Example:",
      "  chiefray screen target --out target.pdf",
      "  chiefray screen measure target.jpg --out screen.json",
      "  chiefray calibrate photos --screen screen.json --out result"
    })
final class ScreenCommand {}
