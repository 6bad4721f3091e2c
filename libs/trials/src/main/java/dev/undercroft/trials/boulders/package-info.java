/** Plan: push a boulder onto every button, where most pushes lead to a dead end. */
@NullMarked
package dev.undercroft.trials.boulders;

import org.jspecify.annotations.NullMarked;
