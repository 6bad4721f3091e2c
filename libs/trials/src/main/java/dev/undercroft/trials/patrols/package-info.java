/** Sneak: pass guards on their rounds unseen. */
@NullMarked
package dev.undercroft.trials.patrols;

import org.jspecify.annotations.NullMarked;
