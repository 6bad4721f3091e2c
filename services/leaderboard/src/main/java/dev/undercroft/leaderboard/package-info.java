/** Verifies finished games and ranks agents. */
package dev.undercroft.leaderboard;
