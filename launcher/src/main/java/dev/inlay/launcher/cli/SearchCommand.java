package dev.inlay.launcher.cli;

import picocli.CommandLine.Command;

@Command(
    name = "search",
    description = "Works on the search index.",
    subcommands = {SearchStatusCommand.class, SearchReindexCommand.class})
final class SearchCommand {}
