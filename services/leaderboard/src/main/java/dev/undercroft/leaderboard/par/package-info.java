/** The reference bots play the dungeons of ranked games, for par and for the baselines. */
@NullMarked
package dev.undercroft.leaderboard.par;

import org.jspecify.annotations.NullMarked;
