package dev.undercroft.cli.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Http;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Track;
import dev.undercroft.ranking.Suite;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * Fetches an agent's games of a suite on one track. The first try of a seed counts, so a retry
 * gains nothing.
 */
record SuiteDownload(Http arena, Suite suite, Track track) {
  private static final int PAGE = 200;

  /** Says how many it saved; a first try that is still running is left out. */
  int save(String agent, String modelId, Path folder) {
    Map<String, JsonNode> firstTries = firstTriesBySeedHash(agent, modelId);
    int saved = 0;
    for (String seed : suite.seeds()) {
      JsonNode game = firstTries.get(Seeds.hash(seed));
      if (game != null && !game.path("status").asText().equals("in_progress")) {
        String path = "/api/games/" + encoded(game.path("gameId").asText()) + "/replay";
        write(
            folder.resolve(suite.name() + "-" + seed + ".json"),
            arena.get(path).accepted().bytes());
        saved++;
      }
    }
    if (saved == 0) {
      throw new BadInput(
          agent
              + " has finished no game of "
              + suite.name()
              + " on the "
              + track.word()
              + " track at "
              + arena.base());
    }
    return saved;
  }

  private Map<String, JsonNode> firstTriesBySeedHash(String agent, String modelId) {
    String games =
        "/api/games?ranked=false&limit="
            + PAGE
            + "&ruleset="
            + encoded(suite.ruleset())
            + "&agent="
            + encoded(agent)
            + "&modelId="
            + encoded(modelId);
    Map<String, JsonNode> firstTries = new HashMap<>();
    boolean hasMore = true;
    for (int offset = 0; hasMore; offset += PAGE) {
      JsonNode newestFirst = arena.get(games + "&offset=" + offset).accepted().json();
      for (JsonNode game : newestFirst.path("games")) {
        if (!game.hasNonNull("forkedFrom")
            && Track.named(game.path("track").textValue()) == track) {
          firstTries.put(game.path("seedHash").asText(), game);
        }
      }
      hasMore = newestFirst.path("hasMore").asBoolean();
    }
    return firstTries;
  }

  private static void write(Path file, byte[] replay) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.write(file, replay);
    } catch (IOException e) {
      throw new BadInput("cannot write " + file);
    }
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8);
  }
}
