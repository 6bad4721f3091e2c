/** Fight: win a fixed fight by choke points, order of targets and dodging. */
@NullMarked
package dev.undercroft.trials.melee;

import org.jspecify.annotations.NullMarked;
