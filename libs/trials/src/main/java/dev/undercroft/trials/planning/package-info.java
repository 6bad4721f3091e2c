/** What the families of planning share: small maps as bitboards, and a beam search over them. */
@NullMarked
package dev.undercroft.trials.planning;

import org.jspecify.annotations.NullMarked;
