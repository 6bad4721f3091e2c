/** The Trials board, and each exam's results. It only reads what the intake has stored. */
@NullMarked
package dev.undercroft.leaderboard.exam;

import org.jspecify.annotations.NullMarked;
