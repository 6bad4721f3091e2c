/** Explore: look into a vault through its windows, before spending too few keys on its doors. */
@NullMarked
package dev.undercroft.trials.keys;

import org.jspecify.annotations.NullMarked;
