/** The one pipeline that turns any generator's raw map into a closed, connected one with stairs. */
@NullMarked
package dev.undercroft.procgen.finish;

import org.jspecify.annotations.NullMarked;
