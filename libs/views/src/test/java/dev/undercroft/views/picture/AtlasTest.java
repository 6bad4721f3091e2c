package dev.undercroft.views.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.views.scene.Drawn;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AtlasTest {
  private static final int GREEN = 0x00ff00;

  @TempDir Path folder;

  /** Two cells of 8 pixels, all magenta but for one green pixel in the second. */
  @BeforeEach
  void drawASheet() throws IOException {
    BufferedImage sheet = new BufferedImage(16, 8, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 16 * 8; i++) {
      sheet.setRGB(i % 16, i / 16, 0xff00ff);
    }
    sheet.setRGB(9, 1, GREEN);
    Files.write(folder.resolve("atlas.png"), Images.png(sheet));
  }

  @Test
  void theColourKeyIsClearOnTheBoardAndInWhatPagesGet() throws IOException {
    Atlas atlas =
        read(
            "\ufeff{\"formatVersion\": 1,\r\n \"cell\": 8, \"colourKey\": \"#FF00FF\", \"sprites\": {\"player\": [1, 0]}}");
    Canvas board = Board.draw(atlas, Drawn.level("@.").knowledge(), new Knowledge.Box(0, 0, 0, 0));
    assertThat(board.at(1, 1)).isEqualTo(GREEN);
    assertThat(board.at(0, 0)).isZero();

    JsonNode place = atlas.json().at("/sprites/player");
    BufferedImage served = Images.readPng(atlas.png(), 4096);
    int left = place.get(0).intValue() * 8;
    int top = place.get(1).intValue() * 8;
    assertThat(served.getRGB(left, top)).isZero();
    assertThat(served.getRGB(left + 1, top + 1)).isEqualTo(0xff000000 | GREEN);
    assertThat(atlas.json().path("glyphs").asText()).contains("@", "▒");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    {"formatVersion": 2, "cell": 8}                                | formatVersion: must be 1
    {"formatVersion": 1, "cell": 1000}                             | cell: must be a whole number
    {"formatVersion": 1, "cell": 8, "colourKey": "pink"}           | colourKey: must be a colour
    {"formatVersion": 1, "cell": 8, "sprites": {"player": [2, 0]}} | sprites.player: cell [2, 0] lies outside
    {"formatVersion": 1, "cell": 8, "sprites": {"player": 3}}      | sprites.player: must be [column, row]
    {"formatVersion": 1, "cell": 8, "glyphs": "abc"}               | glyphs: cell [0, 1] lies outside
    {"formatVersion":                                              | atlas.json is no JSON
    """)
  void aFaultIsNamed(String index, String fault) {
    assertThatThrownBy(() -> read(index))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll(folder.toString(), fault);
  }

  @Test
  void aMissingOrBrokenPictureIsNamed() throws IOException {
    String index = "{\"formatVersion\": 1, \"cell\": 8}";
    Files.writeString(folder.resolve("atlas.png"), "text");
    assertThatThrownBy(() -> read(index)).hasMessageContaining("atlas.png is no PNG");
    Files.delete(folder.resolve("atlas.png"));
    assertThatThrownBy(() -> read(index)).hasMessageContaining("atlas.png is missing");
  }

  private Atlas read(String index) throws IOException {
    Files.writeString(folder.resolve("atlas.json"), index);
    return Atlas.read(folder);
  }
}
