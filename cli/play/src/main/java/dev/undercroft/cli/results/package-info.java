/** Experiments: seed suites, and the paired comparison of two agents. */
@NullMarked
package dev.undercroft.cli.results;

import org.jspecify.annotations.NullMarked;
