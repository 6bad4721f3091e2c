/**
 * Pictures of what the player knows, drawn from the atlas that the web app uses too: PNG stills and
 * animated GIFs.
 */
@NullMarked
package dev.undercroft.views.picture;

import org.jspecify.annotations.NullMarked;
