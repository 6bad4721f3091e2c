package dev.undercroft.system.leaderboard;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.bots.play.LocalGames;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.ActionCodec;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.events.EventCodec;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.GameHeader;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.system.Arena;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.UUID;

/** Plays games with no server and words them as sessions would, for tests to alter and publish. */
record Entrant(UUID accountId, UUID agentId, String name) {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Ruleset SPRINT =
      Rulesets.withPacks(Installation.current().resolve("system-tests/packs"))
          .named(Boards.RULESET);

  static Entrant named(String prefix) {
    return new Entrant(UUID.randomUUID(), UUID.randomUUID(), Arena.uniqueName(prefix));
  }

  Entrant sibling() {
    return new Entrant(accountId, UUID.randomUUID(), name + "-2");
  }

  /** A true result, on a dungeon of its own. */
  ObjectNode play(ReferenceBot bot, String modelId) {
    return play(bot, modelId, Seeds.hash(UUID.randomUUID().toString()));
  }

  ObjectNode play(ReferenceBot bot, String modelId, String seed) {
    LocalGames.Finished played =
        LocalGames.play(
            SPRINT,
            Dungeons.make(SPRINT, DungeonSource.generated(SPRINT.ref(), seed)),
            bot.create(SPRINT, seed));
    GameHeader header =
        new GameHeader(
            UUID.randomUUID(),
            accountId,
            agentId,
            name,
            false,
            modelId,
            SPRINT.ref(),
            true,
            Seeds.hash(seed),
            null,
            Instant.now());
    GameFinished result =
        new GameFinished(
            header,
            1,
            Instant.now(),
            seed,
            null,
            1,
            ActionCodec.encode(played.actions()),
            played.outcome(),
            played.game().score(),
            played.game().stateHash(),
            false,
            0);
    try {
      return (ObjectNode) JSON.readTree(EventCodec.encode(result)).path("event");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
