/** What a bot has gathered from its observations: maps, monsters and its own condition. */
@NullMarked
package dev.undercroft.bots.memory;

import org.jspecify.annotations.NullMarked;
