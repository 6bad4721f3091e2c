/** Checks reviews against the real dungeon, which a review itself never sees. */
package dev.undercroft.cli.bench.review;
