package dev.undercroft.views.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.views.scene.Drawn;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;

class PictureTest {
  @Test
  void aPictureTellsNoSecret() {
    Game game = Drawn.generated(Drawn.DEPTHS, 2);
    game.play(Action.WAIT);
    byte[] picture = Picture.png(game.knowledge(), 1);
    assertThat(Picture.png(game.withOtherSecrets("other").knowledge(), 1)).isEqualTo(picture);
    assertThat(Picture.png(Drawn.generated(Drawn.DEPTHS, 3).knowledge(), 1)).isNotEqualTo(picture);
  }

  @Test
  void whatIsUnknownIsBlackAndWhatIsRememberedIsDim() throws IOException {
    Game game =
        Drawn.level(
            """
    ################
    #@...........#.#
    ################""");
    int inSight = brightness(game, 2, 1);
    for (int step = 0; step < 11; step++) {
      game.play(new Action.Move(Direction.EAST));
    }
    assertThat(brightness(game, 14, 1)).isZero();
    assertThat(brightness(game, 2, 1)).isBetween(1, inSight * 2 / 3);
  }

  @Test
  void everyBuiltInMonsterHasASprite() {
    for (Ruleset ruleset : List.of(Drawn.CLASSIC, Drawn.DEPTHS)) {
      assertThat(ruleset.monsters())
          .allMatch(
              kind ->
                  Arrays.stream(kind.name().split("-"))
                      .anyMatch(word -> Atlas.builtIn().sprite("monster/" + word) != null));
    }
  }

  @Test
  void aGifShowsTheSamePicturesAsTheFrames() throws IOException {
    List<Action> actions = Collections.nCopies(6, new Action.Move(Direction.EAST));
    Film film = new Film("tester", 1, turn -> "step " + turn);
    Film.Cut cut = new Film.Cut(0, 6, 4);
    Map<Integer, BufferedImage> frames = new LinkedHashMap<>();
    film.shoot(corridor(), actions, cut, (turn, shot) -> frames.put(turn, read(shot.png())));
    assertThat(frames.keySet()).containsExactly(0, 2, 4, 6);

    ByteArrayOutputStream gif = new ByteArrayOutputStream();
    film.gif(corridor(), actions, cut, gif);
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(gif.toByteArray())));
    int[] screen = pixels(reader.read(0));
    int index = 0;
    for (BufferedImage frame : frames.values()) {
      int[] layer = pixels(reader.read(index++));
      Arrays.setAll(screen, i -> layer[i] >>> 24 == 0 ? screen[i] : layer[i]);
      assertThat(Arrays.mismatch(screen, pixels(frame))).isEqualTo(-1);
    }
  }

  private static Game corridor() {
    return Drawn.level(
        """
    ##########
    #@....!..#
    ##########""");
  }

  private static int brightness(Game game, int x, int y) throws IOException {
    Knowledge.Box window = Picture.window(game.knowledge());
    int left = (x - window.left()) * Picture.TILE;
    int top = Picture.HEAD + (y - window.top()) * Picture.TILE;
    BufferedImage tile =
        read(Picture.png(game.knowledge(), 1)).getSubimage(left, top, Picture.TILE, Picture.TILE);
    return Arrays.stream(pixels(tile)).map(pixel -> (pixel >> 8) & 255).sum();
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  private static BufferedImage read(byte[] png) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(png));
  }
}
