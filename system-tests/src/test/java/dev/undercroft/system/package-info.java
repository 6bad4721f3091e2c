/**
 * The harness of the system tests. Those tagged {@code arena} share one {@link
 * dev.undercroft.system.Arena} with the browser's and Python's tests, so each makes its own agents.
 * One that breaks a part, changes or counts something of the whole arena, or has a deadline is also
 * tagged {@code alone}, and leaves every part running.
 */
package dev.undercroft.system;
