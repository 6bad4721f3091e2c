/** The root of the command line, to which each module adds its commands. */
@NullMarked
package dev.undercroft.cli.command;

import org.jspecify.annotations.NullMarked;
