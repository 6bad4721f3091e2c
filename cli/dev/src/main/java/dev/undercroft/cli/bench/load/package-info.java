/** A load generator that costs far less than the arena it measures, and readings of processes. */
@NullMarked
package dev.undercroft.cli.bench.load;

import org.jspecify.annotations.NullMarked;
