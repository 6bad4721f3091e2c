/** {@code undercroft test}: every formatter, linter and test of a checkout, in one run. */
package dev.undercroft.cli.checks;
