/**
 * Walled rooms that are stamped into a map: ready-made vaults, strongrooms, boulder puzzles and
 * mines.
 */
@NullMarked
package dev.undercroft.procgen.vaults;

import org.jspecify.annotations.NullMarked;
