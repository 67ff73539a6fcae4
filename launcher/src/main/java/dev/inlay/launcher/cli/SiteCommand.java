package dev.inlay.launcher.cli;

import picocli.CommandLine.Command;

@Command(
    name = "site",
    description = "Works with a site as files.",
    subcommands = {SiteApplyCommand.class, SiteExportCommand.class})
final class SiteCommand {}
