/**
 * The commands in which reference bots play, on a server or without one, and replays are checked.
 */
package dev.undercroft.cli.bot;
