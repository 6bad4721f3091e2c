/** Starts arenas and injects faults into them, for tests and benchmarks. */
@NullMarked
package dev.undercroft.cli.harness;

import org.jspecify.annotations.NullMarked;
