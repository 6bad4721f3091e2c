package dev.undercroft.views.frame;

import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * One turn's picture. It is immutable, so any thread may use it; the JSON that it hands out may
 * gain fields, but what is nested in it is shared and must not be altered.
 */
public final class Frame {
  public static final int FORMAT_VERSION = 1;

  private final ObjectNode fields;
  private final int[] tiles;

  Frame(ObjectNode fields, int[] tiles) {
    this.fields = fields;
    this.tiles = tiles;
  }

  /** The whole picture. */
  public ObjectNode json() {
    ObjectNode json = fields.objectNode().setAll(fields);
    return json.set("tiles", Tiles.known(tiles));
  }

  /**
   * How this frame differs from another of the same game: a JSON merge patch, but for {@code
   * tiles}, which lists those that changed, or on another floor all that are known.
   */
  public ObjectNode changeFrom(Frame before) {
    ObjectNode change = MergePatch.between(before.fields, fields);
    if (change.has("floor")) {
      return change.set("tiles", Tiles.known(tiles));
    }
    var changed = Tiles.changed(before.tiles, tiles);
    return changed.isEmpty() ? change : change.set("tiles", changed);
  }
}
