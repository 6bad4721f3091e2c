/** The commands for maps, names and hand-made levels. None needs a server. */
@NullMarked
package dev.undercroft.cli.maps;

import org.jspecify.annotations.NullMarked;
