/**
 * Puts a floor plan's monsters, items, traps and fittings on a finished map, and never in the only
 * way on.
 */
@NullMarked
package dev.undercroft.procgen.furnish;

import org.jspecify.annotations.NullMarked;
