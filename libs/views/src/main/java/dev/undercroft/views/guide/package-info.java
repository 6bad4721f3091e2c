/** The rules as told to models, generated from a ruleset so that they cannot drift from it. */
@NullMarked
package dev.undercroft.views.guide;

import org.jspecify.annotations.NullMarked;
