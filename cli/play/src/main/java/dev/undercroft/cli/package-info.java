/** The entry point of the players' commands. */
package dev.undercroft.cli;
