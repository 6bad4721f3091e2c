/** A map as tiles, and the distances over it. It knows no generator and no ruleset. */
@NullMarked
package dev.undercroft.procgen.grid;

import org.jspecify.annotations.NullMarked;
