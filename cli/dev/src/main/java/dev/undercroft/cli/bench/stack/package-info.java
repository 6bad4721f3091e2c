/** Benchmarks of a whole running arena. */
@NullMarked
package dev.undercroft.cli.bench.stack;

import org.jspecify.annotations.NullMarked;
