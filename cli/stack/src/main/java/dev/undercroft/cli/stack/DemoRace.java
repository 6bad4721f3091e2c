package dev.undercroft.cli.stack;

import dev.undercroft.bots.play.ReferencePlayer;
import dev.undercroft.bots.play.RemoteGames;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Ruleset;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;

/** Lets every reference bot play one new seed. The front page shows the newest such race. */
final class DemoRace {
  private static final List<String> RULESETS = List.of("classic", "depths");
  private static final Duration BETWEEN_RACES = Duration.ofMinutes(10);

  private final URI url;
  private final Function<String, String> keyForAgentName;
  private int races;

  DemoRace(URI url, Function<String, String> keyForAgentName) {
    this.url = url;
    this.keyForAgentName = keyForAgentName;
  }

  /** They play at full speed, because a race is watched at its own pace once it has ended. */
  void playAndRest() throws IOException, InterruptedException {
    Ruleset ruleset = Rulesets.builtIn().named(RULESETS.get(races % RULESETS.size()));
    String seed = "demo-" + UUID.randomUUID().toString().substring(0, 8);
    for (ReferencePlayer player : ReferencePlayer.ALL) {
      var games = new RemoteGames(url, keyForAgentName.apply(agentOf(player)), line -> {});
      RemoteGames.Seat seat = games.create(ruleset.id(), player.modelId(), seed);
      player.play(games, seat, ruleset, seed, Duration.ZERO);
    }
    races++;
    Thread.sleep(BETWEEN_RACES.toMillis());
  }

  private static String agentOf(ReferencePlayer player) {
    return "demo-racer-" + player.word();
  }
}
