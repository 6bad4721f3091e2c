/** Exams, which deal trials one at a time as ranked games, and the public list of families. */
@NullMarked
package dev.undercroft.sessions.exams;

import org.jspecify.annotations.NullMarked;
