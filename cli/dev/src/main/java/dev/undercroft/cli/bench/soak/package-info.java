/** A long, steady load with careless clients, to show that nothing leaks. */
@NullMarked
package dev.undercroft.cli.bench.soak;

import org.jspecify.annotations.NullMarked;
