/**
 * Trials: a family makes one from a level and a seed, and solves it from what the player knows.
 * Each family has a package of its own.
 */
@NullMarked
package dev.undercroft.trials;

import org.jspecify.annotations.NullMarked;
