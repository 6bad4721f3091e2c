package dev.undercroft.cli.content;

import picocli.CommandLine.Command;

/** {@code undercroft content}. */
@Command(
    name = "content",
    description = "Work with content packs.",
    subcommands = {ContentCheckCommand.class, ContentTablesCommand.class})
public final class ContentCommand {}
