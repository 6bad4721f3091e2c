/**
 * Maps for people to look at. They have a thread of their own, so they never hold up a game's
 * dungeon.
 */
@NullMarked
package dev.undercroft.mapgen.previews;

import org.jspecify.annotations.NullMarked;
