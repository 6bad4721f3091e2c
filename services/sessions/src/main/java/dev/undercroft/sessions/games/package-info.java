/** The stored games: how each began, and which ones an agent has. */
package dev.undercroft.sessions.games;
