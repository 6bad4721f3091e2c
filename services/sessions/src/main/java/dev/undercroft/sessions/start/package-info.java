/** Starts games: from the stock, a chosen seed or a level, or as a fork of another game. */
package dev.undercroft.sessions.start;
