/** A reference player of trials. It sees only their JSON scenes, so it can take a secret exam. */
@NullMarked
package dev.undercroft.bots.trials;

import org.jspecify.annotations.NullMarked;
