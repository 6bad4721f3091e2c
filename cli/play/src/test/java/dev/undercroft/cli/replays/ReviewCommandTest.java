package dev.undercroft.cli.replays;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.cli.Run;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.replay.Replay;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.views.affordances.Stop;
import dev.undercroft.views.input.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewCommandTest {
  private static final Ruleset DEPTHS = Rulesets.builtIn().named("depths");
  private static final Action WEST = new Action.Move(Direction.WEST);
  private static final String ROOM = "#######\n#     #\n# $@ .#\n#     #\n#######";
  private static final String CORRIDOR = "\n\n#####\n#@.>#\n#####";

  @TempDir Path folder;

  /** A game that repeats one action until it ends, or is abandoned after so many turns. */
  private static Replay play(String level, Action action, int turns, @Nullable String reasoning) {
    var source = new DungeonSource(DEPTHS.ref(), "1", level, 1);
    Game game = Game.start(DEPTHS, Dungeons.make(DEPTHS, source));
    List<Replay.Turn> played = new ArrayList<>();
    while (!game.over() && played.size() < turns) {
      game.play(action);
      played.add(new Replay.Turn(action, reasoning));
    }
    if (!game.over()) {
      game.end(Ending.DISCONNECTED);
    }
    return Replay.of(source, played, game, Replay.Origin.local("test"));
  }

  private Path save(String name, Replay replay) throws IOException {
    return Files.write(folder.resolve(name), ReplayJson.write(replay));
  }

  private static JsonNode json(Path path) throws IOException {
    return new ObjectMapper().readTree(Run.of("review", path, "--json").succeeded());
  }

  @Test
  void aMistakeIsShownWithItsReasoningOnOneLineThatNoTerminalObeys() throws IOException {
    String reasoning = "West\u001b[2J looks\r\nright." + "!".repeat(500);
    Path file = save("game.json", play(ROOM, WEST, 2, reasoning));

    assertThat(Run.of("review", file).succeeded())
        .contains("Turn 0 (floor 1): Pushed the boulder west", "It said: West [2J looks right.!")
        .endsWith("!…\n");
    JsonNode mistake = json(file).at("/mistakes/0");
    assertThat(mistake.at("/played/direction").asText()).isEqualTo("west");
    assertThat(mistake.path("better")).isNotEqualTo(mistake.path("played"));
    assertThat(mistake.at("/survival/better").asDouble()).isEqualTo(1);
    assertThat(mistake.path("reasoning").asText()).isEqualTo(reasoning);
  }

  @Test
  void aRawReplyStandsForItsCallsReasoning() throws IOException {
    var call = new Call(0, "I push. go-west", false, "go-west", false, 2, Stop.Kind.DONE, "", null);
    Path file = save("game.json", play(ROOM, WEST, 2, null).playedBy(Track.GUIDED, List.of(call)));

    assertThat(Run.of("review", file).succeeded()).contains("call 1", "It said: I push. go-west");
    assertThat(json(file).at("/mistakes/0/choice").asText()).isEqualTo("go-west");
  }

  @Test
  void aFolderGivesTheCausesThatRecurAndNamesWhatItLeftOut() throws IOException {
    Replay starved = play(CORRIDOR, Action.WAIT, Integer.MAX_VALUE, null);
    save("a.json", starved);
    save("B.JSON", starved);
    Path boxedIn = save("c.json", play(ROOM, WEST, 2, null));
    Files.writeString(folder.resolve("notes.json"), "{}");
    Files.writeString(folder.resolve("notes.txt"), "no replay");

    Run run = Run.of("review", folder);

    assertThat(run.succeeded())
        .contains("3 games, 0 won.", "Starving: in 2 of 3, and lost 2.", folder + "/a.json, turn")
        .endsWith(boxedIn + "\n");
    assertThat(run.err()).contains("left out", "notes.json").hasLineCount(1);
    JsonNode json = json(folder);
    assertThat(json.path("games").asInt()).isEqualTo(3);
    assertThat(json.path("causes").findValuesAsText("cause")).contains("starving");
    assertThat(json.path("leftOut")).hasSize(1);
  }

  @Test
  void whatCannotBeReviewedIsRefusedInOneLine() throws IOException {
    assertRefused(folder, 2, "holds no replays");
    assertRefused(folder.resolve("absent.json"), 2, "no such file");
    assertRefused(Path.of("src/test/resources/contest-v1.jsonl"), 2, "a contest's archive");
    Path file = save("game.json", play(ROOM, WEST, 2, null));
    Files.writeString(file, Files.readString(file).replaceFirst("\"score\": ?0", "\"score\":9"));
    assertRefused(file, 1, "does not match");
    assertRefused(folder, 2, "none of its files can be reviewed");
    Files.writeString(folder.resolve("run.json"), "{}");
    Files.createDirectory(folder.resolve("replays"));
    assertRefused(folder, 2, "is an evaluation");
  }

  private static void assertRefused(Path path, int exit, String cause) {
    Run run = Run.of("review", path);
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.err()).contains(cause).hasLineCount(1);
    assertThat(run.out()).isEmpty();
  }
}
