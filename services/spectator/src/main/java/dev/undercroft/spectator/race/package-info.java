/**
 * Races: games of one dungeon, shown together. It stores nothing. It finds the games, sums up each
 * one's course, samples their frames, and plays par's game on demand.
 */
package dev.undercroft.spectator.race;
