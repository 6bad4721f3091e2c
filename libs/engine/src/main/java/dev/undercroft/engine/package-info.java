/** The rules: state, actions, sight and monsters. No I/O, clock, thread or framework. */
package dev.undercroft.engine;
