package dev.undercroft.views.picture;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.BadInput;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The sprites and glyphs that boards are drawn with. docs/watching.md describes its two files. */
public final class Atlas {
  public static final int FORMAT_VERSION = 1;

  /** Names the folder of an operator's own atlas. */
  public static final String VARIABLE = "UNDERCROFT_ATLAS";

  private static final int COLUMNS = 16;

  private static final int MOST_DRAWN_PIXELS = 2 << 20;

  private static final class BuiltIn {
    static final Atlas ATLAS =
        AtlasReader.read(resource("atlas.json"), resource("atlas.png"), Map::of);
  }

  private static @Nullable Atlas configured;

  private final int cell;
  private final Map<Character, Sprite> glyphs;
  private final Map<String, Sprite> sprites;
  private final Map<Tile, Canvas> drawn = new ConcurrentHashMap<>();

  Atlas(int cell, Map<Character, Sprite> glyphs, Map<String, Sprite> sprites) {
    this.cell = cell;
    this.glyphs = glyphs;
    this.sprites = sprites;
  }

  public static Atlas builtIn() {
    return BuiltIn.ATLAS;
  }

  /** The one in the folder that {@link #VARIABLE} names, or else the built-in one. */
  public static synchronized Atlas configured() {
    if (configured == null) {
      String folder = System.getenv(VARIABLE);
      configured = folder == null || folder.isBlank() ? builtIn() : read(Path.of(folder));
    }
    return configured;
  }

  /**
   * Reads a folder's atlas.json and atlas.png. Glyphs that it lacks are the built-in ones.
   *
   * @throws BadInput naming the file and the fault
   */
  public static Atlas read(Path folder) {
    try {
      return AtlasReader.read(
          AtlasReader.file(folder, "atlas.json"),
          AtlasReader.file(folder, "atlas.png"),
          () -> builtIn().glyphs);
    } catch (BadInput e) {
      throw new BadInput("the atlas in " + folder + ": " + e.getMessage());
    }
  }

  int cell() {
    return cell;
  }

  @Nullable Sprite sprite(String name) {
    return sprites.get(name);
  }

  /** A board repeats a few hundred tiles, so each is drawn once. Nobody alters the result. */
  Canvas drawn(Tile tile) {
    Canvas canvas = drawn.get(tile);
    if (canvas == null) {
      if (drawn.size() >= MOST_DRAWN_PIXELS / (cell * cell)) {
        drawn.clear();
      }
      canvas = tile.draw(this);
      drawn.put(tile, canvas);
    }
    return canvas;
  }

  /** A question mark stands for a glyph that the atlas lacks. */
  Sprite glyph(char glyph) {
    return Objects.requireNonNull(glyphs.getOrDefault(glyph, glyphs.get('?')));
  }

  /** The index of {@link #png()}. */
  public ObjectNode json() {
    StringBuilder characters = new StringBuilder();
    glyphs.keySet().forEach(characters::append);
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("formatVersion", FORMAT_VERSION)
            .put("cell", cell)
            .put("glyphs", characters.toString());
    ObjectNode places = json.putObject("sprites");
    int place = glyphs.size();
    for (String name : sprites.keySet()) {
      places.putArray(name).add(place % COLUMNS).add(place / COLUMNS);
      place++;
    }
    return json;
  }

  /** Every cell on one sheet, with the colour key already made clear. */
  public byte[] png() {
    List<Sprite> cells = new ArrayList<>(glyphs.values());
    cells.addAll(sprites.values());
    int rows = (cells.size() + COLUMNS - 1) / COLUMNS;
    BufferedImage sheet =
        new BufferedImage(COLUMNS * cell, rows * cell, BufferedImage.TYPE_INT_ARGB);
    for (int place = 0; place < cells.size(); place++) {
      for (int i = 0; i < cell * cell; i++) {
        sheet.setRGB(
            place % COLUMNS * cell + i % cell,
            place / COLUMNS * cell + i / cell,
            cells.get(place).at(i % cell, i / cell));
      }
    }
    return Images.png(sheet);
  }

  private static byte[] resource(String name) {
    try (InputStream in = Atlas.class.getResourceAsStream("/dev/undercroft/views/" + name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
