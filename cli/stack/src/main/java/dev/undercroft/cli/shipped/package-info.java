/** The command as users receive it: the local stack's commands and the players'. */
@NullMarked
package dev.undercroft.cli.shipped;

import org.jspecify.annotations.NullMarked;
