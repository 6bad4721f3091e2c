/**
 * Draws games that the player could be in, for all that they know. It reads {@code Knowledge} and
 * the public ruleset, and cannot reach the state, so no draw depends on a secret.
 */
package dev.undercroft.engine.belief;
