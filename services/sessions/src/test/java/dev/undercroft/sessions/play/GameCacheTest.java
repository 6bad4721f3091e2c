package dev.undercroft.sessions.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonCodec;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.events.GameHeader;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.sessions.TestLevels;
import dev.undercroft.sessions.games.StoredGame;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GameCacheTest {
  private static final Ruleset CLASSIC = Rulesets.builtIn().named("classic");

  private static final Ruleset DEPTHS = Rulesets.builtIn().named("depths");
  private static final DungeonSource CROWDED =
      new DungeonSource(DEPTHS.ref(), "1", TestLevels.crowded(5), 1);
  private static final byte[] CROWDED_DUNGEON = DungeonCodec.encode(Dungeons.make(DEPTHS, CROWDED));
  private static final long TWO_HEAVY_GAMES = 2L * heavyOf(UUID.randomUUID(), false).weight();

  private final List<LiveGame> games =
      Stream.generate(GameCacheTest::onTheStairs).limit(10).toList();
  private final long weightOfAll = games.stream().mapToLong(LiveGame::weight).sum();

  @Test
  void gamesThatGrowBeyondTheBudgetAreEvicted() {
    var cache = new GameCache(1000, weightOfAll, weightOfAll);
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
    var cache = new GameCache(3, 100 * weightOfAll, weightOfAll);
    games.forEach(cache::admit);
    assertThat(cache.count()).isEqualTo(3);
  }

  @Test
  void heavyGamesDisplaceOnlyTheirOwnAccountsAndGuestsCountAsOne() {
    var cache = new GameCache(100_000, 100 * TWO_HEAVY_GAMES, TWO_HEAVY_GAMES);
    LiveGame anothers = heavyOf(UUID.randomUUID(), false);
    UUID hog = UUID.randomUUID();
    cache.admit(anothers);
    games.forEach(cache::admit);

    for (int i = 0; i < 5; i++) {
      cache.admit(heavyOf(hog, false));
      cache.admit(heavyOf(UUID.randomUUID(), true));
    }

    assertThat(cache.count()).isEqualTo(games.size() + 1 + 2 + 2);
    assertThat(cache.of(anothers.id()).live).isSameAs(anothers);
  }

  @Test
  void anAccountHasNoMoreHeavyGamesBusyThanItsBudgetHolds() {
    var cache = new GameCache(100_000, 100 * TWO_HEAVY_GAMES, TWO_HEAVY_GAMES);
    UUID hog = UUID.randomUUID();
    List<LiveGame> own = Stream.generate(() -> heavyOf(hog, false)).limit(3).toList();
    Consumer<LiveGame> reserve = live -> cache.of(live.id()).reserve(live);
    own.subList(0, 2).forEach(reserve);

    assertThatThrownBy(() -> reserve.accept(own.get(2)))
        .isInstanceOf(ApiError.class)
        .hasMessageContaining("memory budget");
    reserve.accept(heavyOf(UUID.randomUUID(), false));
    cache.release(own.get(0).id(), cache.of(own.get(0).id()));
    reserve.accept(own.get(2));
  }

  private static LiveGame heavyOf(UUID account, boolean guest) {
    var header =
        new GameHeader(
            UUID.randomUUID(),
            account,
            account,
            "a",
            false,
            null,
            DEPTHS.ref(),
            false,
            "",
            null,
            Instant.EPOCH,
            Track.GUIDED,
            guest);
    return new LiveGame(
        new StoredGame(header, CROWDED, true, Duration.ZERO, 0, CROWDED_DUNGEON, null));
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
    return new LiveGame(new StoredGame(header, source, true, Duration.ZERO, 0, dungeon, null));
  }
}
