/** The command that serves headless play on standard input and output. */
@NullMarked
package dev.undercroft.cli.headless;

import org.jspecify.annotations.NullMarked;
