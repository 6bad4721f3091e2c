/** Measures the exam: how often its intervals hold the truth, and what it costs a model. */
@NullMarked
package dev.undercroft.cli.bench.exam;

import org.jspecify.annotations.NullMarked;
