/** The routes for studying a game: its replay file, frames, timeline and pictures. */
package dev.undercroft.spectator.study;
