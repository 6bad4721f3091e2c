package dev.undercroft.cli.replays;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Game;
import dev.undercroft.replay.Replay;
import dev.undercroft.views.picture.Atlas;
import dev.undercroft.views.picture.Film;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code undercroft frames}: a replay as an animated GIF, or as one PNG for each turn. */
@Command(name = "frames", description = "Draw a replay as an animated GIF, or as PNG frames.")
public final class FramesCommand implements Callable<Integer> {
  private static final int USUAL_GIF_PICTURES = 600;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "The replay.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "PATH",
      description =
          "A file ending in .gif, one ending in .png for the last turn alone, or a folder for PNG frames.")
  private Path out = Path.of("");

  @Option(names = "--from", paramLabel = "N", description = "The first turn (default: 0).")
  private int from;

  @Option(names = "--to", paramLabel = "N", description = "The last turn (default: the end).")
  private int to = Integer.MAX_VALUE;

  @Option(
      names = "--max",
      paramLabel = "N",
      description = "At most N pictures, spread evenly (default: 600 in a GIF, else all).")
  private @Nullable Integer most;

  @Option(names = "--scale", paramLabel = "N", description = "1 (default) to 4.")
  private int scale = 1;

  @Override
  public Integer call() {
    if (from < 0 || to < 0 || (most != null && most < 1)) {
      throw new BadInput("--from and --to must be 0 or more, and --max 1 or more");
    }
    Atlas.configured();
    // Viewers trust a picture, so a replay that fails verification is not drawn.
    CheckedReplay checked = CheckedReplay.read(file).requireMatch();
    Replay replay = checked.replay();
    Film film =
        new Film(
            Objects.requireNonNullElse(replay.origin().agent(), ""),
            scale,
            turn ->
                turn == 0
                    ? ""
                    : Objects.requireNonNullElse(replay.turns().get(turn - 1).reasoning(), ""));
    try {
      draw(film, checked.start(), replay.actions());
    } catch (IOException e) {
      String reason =
          e instanceof FileSystemException refusal && refusal.getReason() != null
              ? refusal.getReason()
              : e.toString();
      throw new BadInput("cannot write " + out + ": " + reason);
    }
    spec.commandLine().getOut().println(out);
    return 0;
  }

  private void draw(Film film, Game game, List<Action> actions) throws IOException {
    int last = Math.min(to, actions.size());
    String name = out.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".gif")) {
      Film.Cut cut = new Film.Cut(from, last, Objects.requireNonNullElse(most, USUAL_GIF_PICTURES));
      ByteArrayOutputStream gif = new ByteArrayOutputStream();
      film.gif(game, actions, cut, gif);
      write(out, gif.toByteArray());
    } else if (name.endsWith(".png")) {
      film.shoot(
          game, actions, new Film.Cut(from, last, 1), (turn, shot) -> write(out, shot.png()));
    } else if (Files.isRegularFile(out)) {
      throw new BadInput(out + " is a file: name a folder, or a file ending in .gif or .png");
    } else {
      Film.Cut cut = new Film.Cut(from, last, Objects.requireNonNullElse(most, Integer.MAX_VALUE));
      film.shoot(
          game,
          actions,
          cut,
          (turn, shot) ->
              write(out.resolve(String.format(Locale.ROOT, "turn-%06d.png", turn)), shot.png()));
    }
  }

  private static void write(Path path, byte[] picture) throws IOException {
    Files.createDirectories(Objects.requireNonNull(path.toAbsolutePath().getParent()));
    Files.write(path, picture);
  }
}
