/**
 * The durable log of what was played. It knows no rule of the game. It uses SQL and no entities,
 * because one statement appends the turns of many games, and the database joins a log into one
 * value.
 */
package dev.undercroft.sessions.turnlog;
