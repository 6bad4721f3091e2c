package dev.undercroft.cli.replays;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FramesCommandTest {
  @TempDir Path folder;
  private Path replay;
  private final StringWriter errors = new StringWriter();

  @BeforeEach
  void playAGame() throws IOException {
    run(
        "sim",
        "--bot",
        "greedy",
        "--games",
        "1",
        "--seed",
        "3",
        "--replays",
        folder.resolve("replays").toString());
    try (Stream<Path> files = Files.list(folder.resolve("replays"))) {
      replay = files.findFirst().orElseThrow();
    }
  }

  @Test
  void aFolderGetsOnePictureForEachTurn() {
    assertThat(frames("pictures", "--from", "2", "--to", "4")).isZero();
    assertThat(folder.resolve("pictures").toFile().list())
        .containsExactlyInAnyOrder("turn-000002.png", "turn-000003.png", "turn-000004.png");
  }

  @Test
  void aGifHasAtMostThePicturesAskedFor() throws IOException {
    assertThat(frames("game.GIF", "--max", "5")).isZero();
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (var in = ImageIO.createImageInputStream(folder.resolve("game.GIF").toFile())) {
      reader.setInput(in);
      assertThat(reader.getNumImages(true)).isEqualTo(5);
    }
  }

  @Test
  void aMistakeIsNamedAndWritesNothing() {
    assertThat(frames("game.gif", "--from", "999999")).isEqualTo(2);
    assertThat(frames("game.gif", "--scale", "9")).isEqualTo(2);
    assertThat(errors.toString())
        .contains("from: must not come after turn", "scale must be from 1 to 4");
    assertThat(folder.resolve("game.gif")).doesNotExist();
  }

  @Test
  void aReplayWithAFalseClaimIsNotDrawn() throws IOException {
    Files.writeString(
        replay, Files.readString(replay).replaceFirst("\"score\": ?\\d+", "\"score\":99"));
    assertThat(frames("game.gif")).isEqualTo(1);
    assertThat(errors.toString()).contains("score");
  }

  private int frames(String out, String... flags) {
    return run(
        Stream.concat(
                Stream.of("frames", replay.toString(), "--out", folder.resolve(out).toString()),
                Stream.of(flags))
            .toArray(String[]::new));
  }

  private int run(String... arguments) {
    return Main.commandLine()
        .setOut(new PrintWriter(new StringWriter()))
        .setErr(new PrintWriter(errors))
        .execute(arguments);
  }
}
