/** Hand-made levels: the text format, Sokoban collections, and the teaching levels. */
@NullMarked
package dev.undercroft.procgen.level;

import org.jspecify.annotations.NullMarked;
