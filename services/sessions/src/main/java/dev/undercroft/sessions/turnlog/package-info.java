/** The durable log of what was played. It knows records and SQL, and no rule of the game. */
package dev.undercroft.sessions.turnlog;
