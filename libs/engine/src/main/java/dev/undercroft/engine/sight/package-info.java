/** Who can see what: grids of bits, and a symmetric field of view over them. */
package dev.undercroft.engine.sight;
