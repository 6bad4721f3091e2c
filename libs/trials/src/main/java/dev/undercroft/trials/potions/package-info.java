/** Deduce: tell the cures from the poisons by combining inscriptions. */
@NullMarked
package dev.undercroft.trials.potions;

import org.jspecify.annotations.NullMarked;
