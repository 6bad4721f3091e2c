/**
 * The JSON of the six agent routes: actions, observations and outcomes. Existing bots depend on
 * every field here, so nothing is added, renamed or removed.
 */
package dev.undercroft.views.wire;
