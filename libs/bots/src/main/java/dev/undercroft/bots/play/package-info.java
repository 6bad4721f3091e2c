/**
 * Seats a bot at a game, in this process or on a server. Only this package holds a game's state,
 * and it hands the bot nothing but observations.
 */
package dev.undercroft.bots.play;
