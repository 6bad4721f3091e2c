/**
 * What spectators' pages draw: a whole frame, then a change for each turn. The schemas are in the
 * OpenAPI document, as {@code Frame} and {@code FrameChange}.
 */
package dev.undercroft.views.frame;
