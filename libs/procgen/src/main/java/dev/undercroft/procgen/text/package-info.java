/** Reading the text that users bring, and quoting it back in errors. */
@NullMarked
package dev.undercroft.procgen.text;

import org.jspecify.annotations.NullMarked;
