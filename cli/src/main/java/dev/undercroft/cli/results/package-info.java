/**
 * Experiments and the ranking's evidence: seed suites, paired comparison, and the leaderboard's
 * benchmarks.
 */
@NullMarked
package dev.undercroft.cli.results;

import org.jspecify.annotations.NullMarked;
