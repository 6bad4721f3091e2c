package dev.undercroft.views.wire;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The contract's six kinds of tile. Clients crash on any other, so richer terrain is projected. */
public enum TileType {
  FLOOR,
  WALL,
  DOOR,
  STAIRS_DOWN,
  STAIRS_UP,
  PORTAL;

  private final String word = name().toLowerCase(Locale.ROOT);

  @JsonValue
  public String word() {
    return word;
  }
}
