/** The entry point of the developers' tools. */
@NullMarked
package dev.undercroft.cli.dev;

import org.jspecify.annotations.NullMarked;
