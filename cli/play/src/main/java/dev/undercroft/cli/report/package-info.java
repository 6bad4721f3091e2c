/**
 * The report of an evaluation's folder, whose format is in docs/evaluating.md. It reads and lays
 * out; the statistics are those of the leaderboard and of {@code compare}.
 */
package dev.undercroft.cli.report;
