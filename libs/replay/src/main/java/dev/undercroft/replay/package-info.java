/** The replay file: its format, and the check that it gives the result it claims. */
package dev.undercroft.replay;
