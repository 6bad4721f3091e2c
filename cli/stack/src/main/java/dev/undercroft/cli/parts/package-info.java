/** The eight programs of an arena: how each is fetched or built, set up, started and probed. */
package dev.undercroft.cli.parts;
