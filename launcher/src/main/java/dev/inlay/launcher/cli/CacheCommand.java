package dev.inlay.launcher.cli;

import picocli.CommandLine.Command;

@Command(name = "cache", description = "Works on the caches.", subcommands = PurgeCommand.class)
final class CacheCommand {}
