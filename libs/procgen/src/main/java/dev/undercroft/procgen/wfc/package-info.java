/** Wave function collapse, the overlapping model, in integers alone. */
@NullMarked
package dev.undercroft.procgen.wfc;

import org.jspecify.annotations.NullMarked;
