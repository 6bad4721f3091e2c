/**
 * Contests: their dungeons and entrants, dealing games, the close, and repeats. It has no routes.
 */
@NullMarked
package dev.undercroft.sessions.contests;

import org.jspecify.annotations.NullMarked;
