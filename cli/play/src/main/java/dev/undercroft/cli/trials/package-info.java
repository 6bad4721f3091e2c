/** The commands for trials and exams. None needs a server. */
@NullMarked
package dev.undercroft.cli.trials;

import org.jspecify.annotations.NullMarked;
