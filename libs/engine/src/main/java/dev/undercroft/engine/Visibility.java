package dev.undercroft.engine;

/** How well a tile is known. */
public enum Visibility {
  UNKNOWN,
  /** Known as it was when last seen. */
  REMEMBERED,
  VISIBLE
}
