/**
 * What it costs to watch: many viewers of one game, seeking in a long replay, and the first page's
 * script.
 */
@NullMarked
package dev.undercroft.cli.bench.watching;

import org.jspecify.annotations.NullMarked;
