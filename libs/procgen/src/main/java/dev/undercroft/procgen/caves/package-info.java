/** Caves by cellular automaton. */
@NullMarked
package dev.undercroft.procgen.caves;

import org.jspecify.annotations.NullMarked;
