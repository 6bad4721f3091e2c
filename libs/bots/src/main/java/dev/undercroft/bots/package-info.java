/** The reference players. They see views, never the state. */
package dev.undercroft.bots;
