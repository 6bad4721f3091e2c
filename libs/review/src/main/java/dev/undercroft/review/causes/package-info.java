/**
 * The slow causes of a game, which no single move shows, and those that recur across games. They
 * are found in one pass, from what the player knew.
 */
@NullMarked
package dev.undercroft.review.causes;

import org.jspecify.annotations.NullMarked;
