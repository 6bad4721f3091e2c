/**
 * What is worth doing now, and the macros that do it over many turns. Both read the player's
 * knowledge alone.
 */
@NullMarked
package dev.undercroft.views.affordances;

import org.jspecify.annotations.NullMarked;
