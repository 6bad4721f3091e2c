/** Turns a seed or a text level into a dungeon. */
package dev.undercroft.procgen;
