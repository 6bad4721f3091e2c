/** The least that a durable turn can cost here: a Vert.x proxy before a group-committed insert. */
@NullMarked
package dev.undercroft.cli.bench.bare;

import org.jspecify.annotations.NullMarked;
