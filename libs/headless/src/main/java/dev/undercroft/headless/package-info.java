/**
 * Games over standard input and output, with no server and no clock. docs/headless.md has the
 * protocol.
 */
@NullMarked
package dev.undercroft.headless;

import org.jspecify.annotations.NullMarked;
