/**
 * What an organiser does with a contest. The gateway checks the role, and this package checks whose
 * the contest is.
 */
@NullMarked
package dev.undercroft.sessions.organising;

import org.jspecify.annotations.NullMarked;
