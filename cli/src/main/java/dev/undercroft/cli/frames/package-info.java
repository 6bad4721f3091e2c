/** The command that turns a replay file into pictures. */
@NullMarked
package dev.undercroft.cli.frames;

import org.jspecify.annotations.NullMarked;
