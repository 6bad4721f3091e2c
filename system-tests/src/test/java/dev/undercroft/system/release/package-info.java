/** Checks that the checkout keeps what the last release promised. They need git, and no arena. */
package dev.undercroft.system.release;
