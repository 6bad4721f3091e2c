/** The routes for studying a game: its replay file, frames, calls, timeline and pictures. */
package dev.undercroft.spectator.study;
