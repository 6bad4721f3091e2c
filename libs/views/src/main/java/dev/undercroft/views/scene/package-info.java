/** All that the player knows, as JSON and as compact text for a model. It reads knowledge alone. */
@NullMarked
package dev.undercroft.views.scene;

import org.jspecify.annotations.NullMarked;
