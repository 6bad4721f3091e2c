/** The undercroft command. */
package dev.undercroft.cli;
