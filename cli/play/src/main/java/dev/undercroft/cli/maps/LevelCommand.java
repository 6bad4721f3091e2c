package dev.undercroft.cli.maps;

import picocli.CommandLine.Command;

/** {@code undercroft level}. */
@Command(
    name = "level",
    description = "Check and play hand-made levels and Sokoban collections.",
    subcommands = {LevelCheckCommand.class, LevelPlayCommand.class, LevelListCommand.class})
public final class LevelCommand {}
