/**
 * Hand-made levels: the text format, Sokoban collections in XSB and SLC, and the teaching levels.
 */
@NullMarked
package dev.undercroft.procgen.level;

import org.jspecify.annotations.NullMarked;
