/** One agent or entry up close: its games, what they show, its badge, and its lead over another. */
@NullMarked
package dev.undercroft.leaderboard.insight;

import org.jspecify.annotations.NullMarked;
