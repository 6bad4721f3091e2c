/** The boards: entries by their mean score, models, single runs and baselines. It only reads. */
@NullMarked
package dev.undercroft.leaderboard.board;

import org.jspecify.annotations.NullMarked;
