/**
 * The harness of the system tests. They share one {@link dev.undercroft.system.Arena} and run one
 * after another, so each makes its own agents and leaves every part running.
 */
package dev.undercroft.system;
