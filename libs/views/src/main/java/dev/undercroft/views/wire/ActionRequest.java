package dev.undercroft.views.wire;

import dev.undercroft.engine.Action;
import org.jspecify.annotations.Nullable;

/**
 * The body of {@code POST /games/{id}/action}.
 *
 * @param reasoning what spectators see; never empty, and safe to store
 * @param expectedTurn the only turn on which the action may be played
 */
public record ActionRequest(
    Action action, @Nullable String reasoning, @Nullable Integer expectedTurn) {}
