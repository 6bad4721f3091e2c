/** The commands in which reference bots play, on a server or without one. */
package dev.undercroft.cli.bot;
