/**
 * Games with no server and no clock. {@link dev.undercroft.headless.HeadlessGame} plays one from
 * Java, and {@link dev.undercroft.headless.Headless} serves the protocol in docs/headless.md.
 */
@NullMarked
package dev.undercroft.headless;

import org.jspecify.annotations.NullMarked;
