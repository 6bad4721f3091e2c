/** An exam of trials: which to deal next, and what the results say. Pure functions. */
@NullMarked
package dev.undercroft.ranking.exam;

import org.jspecify.annotations.NullMarked;
