/** How fast the rules run, measured by JMH on recorded games of the explorer. */
@NullMarked
package dev.undercroft.cli.bench.engine;

import org.jspecify.annotations.NullMarked;
