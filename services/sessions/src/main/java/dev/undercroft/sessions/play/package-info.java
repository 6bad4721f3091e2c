/** Games in memory, which are only a cache of the log, and the one path by which they change. */
package dev.undercroft.sessions.play;
