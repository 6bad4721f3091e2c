package dev.undercroft.bots.play;

import static dev.undercroft.bots.play.ArenaHttp.JSON;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.bots.play.RemoteGames.Seat;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/** One entrant's part in a contest on a server. {@link RemoteGames#contest} gives one. */
public final class RemoteContest {
  private static final Duration WHILE_SCHEDULED = Duration.ofSeconds(1);

  private final ArenaHttp http;
  private final String id;

  RemoteContest(ArenaHttp http, String id) {
    this.http = http;
    this.id = id;
  }

  /** Such as {@code classic@1}. */
  public String ruleset() throws IOException, InterruptedException {
    return state().at("/contest/ruleset").asText();
  }

  /** The organiser may move the opening, so this keeps asking. */
  public void awaitOpening(Consumer<String> progress) throws IOException, InterruptedException {
    String told = "";
    for (JsonNode contest = state().path("contest");
        contest.path("status").asText().equals("scheduled");
        contest = state().path("contest")) {
      String opensAt = contest.path("opensAt").asText();
      if (!opensAt.equals(told)) {
        progress.accept("waiting for the contest to open at " + opensAt);
        told = opensAt;
      }
      Thread.sleep(WHILE_SCHEDULED.toMillis());
    }
  }

  /** The entrant's open game, or else its next dungeon. Empty once none is left, or no time. */
  public Optional<Seat> next(String modelId) throws IOException, InterruptedException {
    for (JsonNode game : state().path("games")) {
      if (!game.path("finished").asBoolean()) {
        return Optional.of(Seat.of(game));
      }
    }
    try {
      JsonNode request = JSON.createObjectNode().put("contest", id).put("modelId", modelId);
      return Optional.of(Seat.of(http.post("/games", request)));
    } catch (ArenaRefusal refusal) {
      if (refusal.body().path("reason").asText().matches("NO_DUNGEON_LEFT|CONTEST_NOT_OPEN")) {
        return Optional.empty();
      }
      throw refusal;
    }
  }

  /** Where the standings are shown. */
  public String url() throws IOException, InterruptedException {
    return state().at("/contest/contestUrl").asText();
  }

  private JsonNode state() throws IOException, InterruptedException {
    return http.get("/contests/" + URLEncoder.encode(id, UTF_8));
  }
}
