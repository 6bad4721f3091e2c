/**
 * What anyone may know of a contest: its standings, live or frozen, and at the close its results
 * and downloads.
 */
@NullMarked
package dev.undercroft.sessions.standings;

import org.jspecify.annotations.NullMarked;
