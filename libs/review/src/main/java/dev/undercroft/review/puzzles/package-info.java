/** Finds the move that lost a trial or a Sokoban level, as far as a bounded solver can tell. */
@NullMarked
package dev.undercroft.review.puzzles;

import org.jspecify.annotations.NullMarked;
