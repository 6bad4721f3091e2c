/** The list of games, live streams and replays. */
package dev.undercroft.spectator;
