/** What every generator is: its parameters, and how it is asked for a raw map. */
@NullMarked
package dev.undercroft.procgen.generator;

import org.jspecify.annotations.NullMarked;
