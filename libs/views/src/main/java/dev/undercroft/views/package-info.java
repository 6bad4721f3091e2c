/** Turns what the player knows into JSON, text and pictures. */
package dev.undercroft.views;
