/** The skills that the reference bots are put together from. */
@NullMarked
package dev.undercroft.bots.tactics;

import org.jspecify.annotations.NullMarked;
