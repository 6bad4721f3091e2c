/** The benchmarks: each measures Undercroft and a baseline in the same run. */
package dev.undercroft.cli.bench;
