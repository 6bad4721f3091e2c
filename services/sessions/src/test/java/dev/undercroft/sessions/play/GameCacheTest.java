package dev.undercroft.sessions.play;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonCodec;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.events.GameHeader;
import dev.undercroft.sessions.games.StoredGame;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GameCacheTest {
  private static final Ruleset CLASSIC = Rulesets.builtIn().named("classic");

  private final List<LiveGame> games =
      Stream.generate(GameCacheTest::onTheStairs).limit(10).toList();
  private final long weightOfAll = games.stream().mapToLong(LiveGame::weight).sum();

  @Test
  void gamesThatGrowBeyondTheBudgetAreEvicted() {
    var cache = new GameCache(1000, weightOfAll);
    games.forEach(cache::admit);
    assertThat(cache.count()).isEqualTo(10);

    for (LiveGame live : games) {
      live.game().play(Action.ENTER_PORTAL);
      GameCache.CachedGame cached = cache.of(live.id());
      cached.live = live;
      cache.release(live.id(), cached);
    }

    long thatFit = weightOfAll / games.get(0).weight();
    assertThat(cache.count()).isEqualTo(thatFit).isLessThan(10);
  }

  @Test
  void theNumberOfGamesHoldsHoweverLightTheyAre() {
    var cache = new GameCache(3, 100 * weightOfAll);
    games.forEach(cache::admit);
    assertThat(cache.count()).isEqualTo(3);
  }

  private static LiveGame onTheStairs() {
    FloorMap floor =
        FloorMap.builder("The Shaft", 50, 50, CLASSIC.terrain(Role.WALL))
            .terrain(1, 1, CLASSIC.terrain(Role.STAIRS_DOWN))
            .start(1, 1)
            .build();
    byte[] dungeon = DungeonCodec.encode(Dungeon.builder("1").floor(floor).floor(floor).build());
    UUID id = UUID.randomUUID();
    var header =
        new GameHeader(id, id, id, "a", false, null, CLASSIC.ref(), false, "", null, Instant.EPOCH);
    var source = DungeonSource.generated(CLASSIC.ref(), "1");
    return new LiveGame(new StoredGame(header, source, true, Duration.ZERO, 0, dungeon));
  }
}
