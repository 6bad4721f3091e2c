/** Survive: cross traps on a budget of hit points, food and potions. */
@NullMarked
package dev.undercroft.trials.gauntlet;

import org.jspecify.annotations.NullMarked;
