/** Makes dungeons on request, and map previews. */
package dev.undercroft.mapgen;
