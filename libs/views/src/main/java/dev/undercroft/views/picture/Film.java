package dev.undercroft.views.picture;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.IntFunction;

/** Draws a game's turns one after the other, with a camera that keeps still when it can. */
public final class Film {
  private static final int COLUMNS = 33;
  private static final int ROWS = 19;

  /** One picture of the film. */
  public static final class Shot {
    private final Canvas canvas;

    private Shot(Canvas canvas) {
      this.canvas = canvas;
    }

    public byte[] png() {
      return canvas.png(1);
    }

    Canvas canvas() {
      return canvas;
    }
  }

  /** Takes the shots in order, each with its turn. */
  public interface Screen {
    void show(int turn, Shot shot) throws IOException;
  }

  /** The turns from one to another, of which at most {@code shots} are drawn, evenly spread. */
  public record Cut(int from, int to, int shots) {
    public Cut {
      if (from > to) {
        throw new BadInput("from: must not come after turn " + to);
      }
    }

    int count() {
      return Math.min(shots, to - from + 1);
    }

    int turnOf(int shot) {
      return count() == 1 ? to : from + (int) ((long) shot * (to - from) / (count() - 1));
    }
  }

  private final String agent;
  private final int scale;
  private final IntFunction<String> saidBefore;

  /** {@code saidBefore} gives the reasoning that led to a turn, or the empty string. */
  public Film(String agent, int scale, IntFunction<String> saidBefore) {
    this.agent = agent;
    this.scale = Picture.checked(scale);
    this.saidBefore = saidBefore;
  }

  /** Plays a game on to the cut's end. The actions are all of its own, from the first turn. */
  public void shoot(Game game, List<Action> actions, Cut cut, Screen screen) throws IOException {
    Knowledge.Box box = null;
    int floor = 0;
    for (int shot = 0; shot < cut.count(); shot++) {
      actions.subList(game.turn(), cut.turnOf(shot)).forEach(game::play);
      Knowledge known = game.knowledge();
      box =
          box == null || floor != known.floor()
              ? Camera.centred(known, COLUMNS, ROWS)
              : Camera.following(known, box);
      floor = known.floor();
      Sheet sheet =
          new Sheet(known, box)
              .signed(agent)
              .told(Picture.messages(known), saidBefore.apply(game.turn()));
      screen.show(game.turn(), new Shot(sheet.scaled(scale)));
    }
  }

  /** The same as an animated GIF that loops. It leaves the stream open. */
  public void gif(Game game, List<Action> actions, Cut cut, OutputStream out) throws IOException {
    try (Gif gif = new Gif(out)) {
      shoot(game, actions, cut, (turn, shot) -> gif.add(shot.canvas(), turn == cut.to()));
    }
  }
}
