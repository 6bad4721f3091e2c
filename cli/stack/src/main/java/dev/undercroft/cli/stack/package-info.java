/** The local stack: the commands that start, watch and stop it, and its supervisor. */
package dev.undercroft.cli.stack;
