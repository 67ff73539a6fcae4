package dev.inlay.launcher.cli;

import picocli.CommandLine.Command;

@Command(
    name = "addon",
    description = "Makes, checks and installs addons.",
    subcommands = {
      AddonNewCommand.class,
      AddonCheckCommand.class,
      AddonInstallCommand.class,
      AddonDevCommand.class,
      AddonListCommand.class,
      AddonRemoveCommand.class,
      AddonExportCommand.class,
      AddonRolloutCommand.class,
      AddonClientCommand.class
    })
final class AddonCommand {}
