/** The commands that check a replay file, draw it and review it. None needs a server. */
@NullMarked
package dev.undercroft.cli.replays;

import org.jspecify.annotations.NullMarked;
