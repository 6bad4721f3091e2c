/** Rooms and corridors by binary space partition. */
@NullMarked
package dev.undercroft.procgen.bsp;

import org.jspecify.annotations.NullMarked;
