/** What a player needs before a game: the arena's rulesets, and the check of a hand-made level. */
@NullMarked
package dev.undercroft.sessions.levels;

import org.jspecify.annotations.NullMarked;
