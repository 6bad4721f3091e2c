/**
 * Streams. Each watched game is played and encoded once, and every viewer reads that at its own
 * pace.
 */
package dev.undercroft.spectator.live;
