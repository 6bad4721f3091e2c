package dev.undercroft.views.picture;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.engine.BadInput;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Checks an atlas's two files, and cuts its picture into cells. */
final class AtlasReader {
  private static final int LEAST_CELL = 8;
  private static final int MOST_CELL = 64;
  private static final int MOST_SIDE = 4096;
  private static final int MOST_CELLS = 2048;
  private static final long MOST_BYTES = 32L << 20;
  private static final int NO_KEY = -1;

  private final BufferedImage sheet;
  private final int cell;
  private final int colourKey;

  private AtlasReader(JsonNode index, byte[] png) {
    if (!index.path("formatVersion").isInt()
        || index.path("formatVersion").intValue() != Atlas.FORMAT_VERSION) {
      throw fault("formatVersion", "must be " + Atlas.FORMAT_VERSION);
    }
    cell = index.path("cell").intValue();
    if (!index.path("cell").isInt() || cell < LEAST_CELL || cell > MOST_CELL) {
      throw fault("cell", "must be a whole number from " + LEAST_CELL + " to " + MOST_CELL);
    }
    colourKey = colourKey(index.path("colourKey"));
    sheet = Images.readPng(png, MOST_SIDE);
  }

  static Atlas read(byte[] json, byte[] png, Supplier<Map<Character, Sprite>> fallbackGlyphs) {
    JsonNode index = parse(json);
    AtlasReader reader = new AtlasReader(index, png);
    if (index.path("glyphs").asText().length() + index.path("sprites").size() > MOST_CELLS) {
      throw fault("glyphs and sprites", "may name at most " + MOST_CELLS + " cells");
    }
    Map<Character, Sprite> glyphs = new LinkedHashMap<>();
    fallbackGlyphs.get().forEach((glyph, sprite) -> glyphs.put(glyph, sprite.resized(reader.cell)));
    glyphs.putAll(reader.glyphs(index.path("glyphs")));
    return new Atlas(reader.cell, glyphs, reader.sprites(index.path("sprites")));
  }

  static byte[] file(Path folder, String name) {
    try {
      if (Files.size(folder.resolve(name)) > MOST_BYTES) {
        throw new BadInput(name + " is larger than " + (MOST_BYTES >> 20) + " MB");
      }
      return Files.readAllBytes(folder.resolve(name));
    } catch (NoSuchFileException e) {
      throw new BadInput(name + " is missing");
    } catch (IOException e) {
      throw new BadInput(name + " cannot be read: " + e.getMessage());
    }
  }

  private static JsonNode parse(byte[] json) {
    try {
      return new ObjectMapper().readTree(json);
    } catch (JsonProcessingException e) {
      throw new BadInput("atlas.json is no JSON: " + e.getOriginalMessage());
    } catch (IOException e) {
      throw new BadInput("atlas.json is no JSON: " + e.getMessage());
    }
  }

  private static int colourKey(JsonNode key) {
    if (key.isMissingNode() || key.isNull()) {
      return NO_KEY;
    }
    if (!key.isTextual() || !key.asText().matches("#?\\p{XDigit}{6}")) {
      throw fault("colourKey", "must be a colour such as \"#ff00ff\"");
    }
    return Integer.parseInt(key.asText().replace("#", ""), 16);
  }

  private Map<Character, Sprite> glyphs(JsonNode listed) {
    if (!listed.isMissingNode() && !listed.isTextual()) {
      throw fault("glyphs", "must be a string");
    }
    int columns = Math.max(1, sheet.getWidth() / cell);
    Map<Character, Sprite> glyphs = new LinkedHashMap<>();
    String characters = listed.asText();
    for (int i = 0; i < characters.length(); i++) {
      glyphs.put(characters.charAt(i), cut("glyphs", i % columns, i / columns));
    }
    return glyphs;
  }

  private Map<String, Sprite> sprites(JsonNode listed) {
    if (!listed.isMissingNode() && !listed.isObject()) {
      throw fault("sprites", "must be an object");
    }
    Map<String, Sprite> sprites = new LinkedHashMap<>();
    for (var sprite : listed.properties()) {
      JsonNode place = sprite.getValue();
      String field = "sprites." + sprite.getKey();
      if (place.size() != 2 || !place.path(0).isInt() || !place.path(1).isInt()) {
        throw fault(field, "must be [column, row]");
      }
      sprites.put(sprite.getKey(), cut(field, place.get(0).intValue(), place.get(1).intValue()));
    }
    return sprites;
  }

  private Sprite cut(String field, int column, int row) {
    if (column < 0
        || row < 0
        || column >= sheet.getWidth() / cell
        || row >= sheet.getHeight() / cell) {
      throw fault(field, "cell [" + column + ", " + row + "] lies outside atlas.png");
    }
    int[] pixels = sheet.getRGB(column * cell, row * cell, cell, cell, null, 0, cell);
    Arrays.setAll(pixels, i -> (pixels[i] & 0xffffff) == colourKey ? 0 : pixels[i]);
    return new Sprite(cell, pixels);
  }

  private static BadInput fault(String field, String problem) {
    return new BadInput("atlas.json: " + field + ": " + problem);
  }
}
