/** Breaks a running arena while bots record its every answer, then checks what it kept. */
@NullMarked
package dev.undercroft.cli.bench.faults;

import org.jspecify.annotations.NullMarked;
