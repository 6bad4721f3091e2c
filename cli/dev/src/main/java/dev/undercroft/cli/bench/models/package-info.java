/** Benchmarks of what a game costs a model, and of how fast one can be trained on. */
@NullMarked
package dev.undercroft.cli.bench.models;

import org.jspecify.annotations.NullMarked;
