package dev.undercroft.cli.maps;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.procgen.level.Level;
import dev.undercroft.procgen.level.Levels;
import dev.undercroft.procgen.level.Moves;
import dev.undercroft.views.wire.OutcomeJson;
import java.util.Iterator;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code undercroft level play}. Moves that come after the ending are not played. */
@Command(name = "play", description = "Play moves on a level, and show where they lead.")
final class LevelPlayCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private final LevelOptions options = new LevelOptions();

  @Option(names = "--index", paramLabel = "N", description = "Which level of the file, from 1.")
  private int index = 1;

  @Option(
      names = "--moves",
      paramLabel = "LURD",
      description =
          "l u r d step, q e z c step diagonally, . waits, a comma picks up, > enters; also counts as in 3r2(ul), and [use ITEM].")
  private String moves = "";

  @Option(names = "--seed", paramLabel = "S", description = "The seed of the dice (default: 1).")
  private String seed = "1";

  @Option(names = "--json", description = "Print the outcome as JSON.")
  private boolean json;

  @Override
  public void run() {
    Ruleset ruleset = options.ruleset();
    String source = options.source(ruleset);
    Level level = options.inFile(() -> Levels.read(ruleset, source).get(index));
    Game game = Game.start(ruleset, level.dungeon(seed));
    Iterator<Action> actions = TextFiles.within("--moves", () -> Moves.parse(moves)).iterator();
    while (actions.hasNext() && !game.over()) {
      game.play(actions.next());
    }
    spec.commandLine()
        .getOut()
        .println(
            json
                ? JsonNodeFactory.instance
                    .objectNode()
                    .set("outcome", OutcomeJson.write(game.outcome()))
                    .toString()
                : asText(game));
  }

  private static String asText(Game game) {
    Knowledge truth = game.reveal().everything();
    var text = new StringBuilder(truth.title()).append('\n');
    for (int y = 0; y < truth.height(); y++) {
      for (int x = 0; x < truth.width(); x++) {
        text.append(glyph(truth, x, y));
      }
      text.append('\n');
    }
    game.knowledge().messages().forEach(message -> text.append(message).append('\n'));
    String state =
        game.outcome() instanceof Outcome.Ended ended
            ? ended.ending().name().toLowerCase(Locale.ROOT)
            : "in progress";
    return text + "Turn " + game.turn() + ", " + truth.player().hp() + " hp: " + state;
  }

  private static char glyph(Knowledge truth, int x, int y) {
    SeenMonster monster = truth.monster(x, y);
    Terrain prop = truth.prop(x, y);
    Terrain terrain = truth.terrain(x, y);
    if (truth.player().x() == x && truth.player().y() == y) {
      return '@';
    } else if (monster != null) {
      return monster.kind().look().glyph();
    } else if (prop != null) {
      return prop.look().glyph();
    } else if (!truth.items(x, y).isEmpty()) {
      return truth.items(x, y).get(0).look().glyph();
    }
    return terrain == null ? ' ' : terrain.look().glyph();
  }
}
