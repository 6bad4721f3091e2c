/** Live games and their durable turn log. */
package dev.undercroft.sessions;
