/** Measures whether trials are proved, varied and hard for the right reason. */
@NullMarked
package dev.undercroft.cli.bench.trials;

import org.jspecify.annotations.NullMarked;
