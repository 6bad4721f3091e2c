/** Packs a checkout's built programs into an archive that needs only a JDK. */
@NullMarked
package dev.undercroft.cli.archive;

import org.jspecify.annotations.NullMarked;
