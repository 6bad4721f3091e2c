/** Commands for the authors of content packs. */
@NullMarked
package dev.undercroft.cli.content;

import org.jspecify.annotations.NullMarked;
