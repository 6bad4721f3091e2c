/** Deduce: find by experiment what each lever does. */
@NullMarked
package dev.undercroft.trials.levers;

import org.jspecify.annotations.NullMarked;
