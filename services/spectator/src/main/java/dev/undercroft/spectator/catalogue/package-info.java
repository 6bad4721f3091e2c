/** The public list of games: who plays what, and how far they have come. */
package dev.undercroft.spectator.catalogue;
