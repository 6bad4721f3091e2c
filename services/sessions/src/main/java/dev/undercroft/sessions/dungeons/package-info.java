/** Gets dungeons from mapgen: a stock with secret seeds, and single ones for a caller who waits. */
package dev.undercroft.sessions.dungeons;
