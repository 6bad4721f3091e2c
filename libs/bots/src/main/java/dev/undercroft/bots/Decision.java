package dev.undercroft.bots;

import dev.undercroft.engine.Action;

/** A bot's action, with a sentence for spectators that says why. */
public record Decision(Action action, String reasoning) {}
