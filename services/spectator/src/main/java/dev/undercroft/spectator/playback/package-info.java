/**
 * Stored games, played again to give the frames of any turn. All of it blocks, so it runs on
 * workers.
 */
package dev.undercroft.spectator.playback;
