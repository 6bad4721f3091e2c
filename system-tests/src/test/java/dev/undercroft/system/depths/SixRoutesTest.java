package dev.undercroft.system.depths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.bots.play.RemoteGames;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Outcome;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.replay.Verifier;
import dev.undercroft.system.Arena;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("arena")
class SixRoutesTest {
  /** One of the golden replays' victories. */
  private static final String SEED = "6";

  @Test
  void aBotThatKnowsOnlyTheContractWinsDepthsAndItsReplayIsAccepted(@TempDir Path folder)
      throws Exception {
    Arena arena = Arena.shared();
    RemoteGames games =
        new RemoteGames(URI.create(arena.localUrl()), arena.agent("old-bot").key(), line -> {});
    RemoteGames.Seat seat = games.create("depths", "six-routes", SEED);

    Outcome.Ended outcome =
        games.play(
            seat,
            ReferenceBot.EXPLORER.create(Rulesets.builtIn().named("depths"), SEED),
            Duration.ZERO);

    assertThat(outcome.ending()).isEqualTo(Ending.VICTORY);
    assertThat(outcome.floor()).isEqualTo(12);
    Path replay = folder.resolve("replay.json");
    Arena.eventually(
        () ->
            Files.writeString(
                replay,
                arena
                    .http()
                    .get("/api/games/" + seat.gameId() + "/replay")
                    .expect(200)
                    .json()
                    .toString()));
    assertThat(Verifier.describe(ReplayJson.read(replay).outcome()))
        .isEqualTo("victory on floor 12 after " + outcome.turns() + " turns");
    assertThat(new Verifier(Dungeons::make).verify(ReplayJson.read(replay)).difference()).isNull();
  }
}
