/** Names from sets of syllables, in libtcod's file format and rule language. */
@NullMarked
package dev.undercroft.procgen.names;

import org.jspecify.annotations.NullMarked;
