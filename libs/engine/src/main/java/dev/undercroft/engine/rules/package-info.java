/**
 * The state of a game and the stages of a turn. Nothing here is seen from outside but through
 * {@code Game} and {@code Knowledge}.
 */
package dev.undercroft.engine.rules;
