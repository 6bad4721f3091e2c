package dev.undercroft.engine.kinds;

/**
 * How a thing is shown.
 *
 * @param name lower case with hyphens, such as {@code iron-sword}
 * @param colour 0xRRGGBB
 */
public record Look(String name, char glyph, int colour, String description) {}
