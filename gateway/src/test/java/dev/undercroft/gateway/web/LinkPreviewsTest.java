package dev.undercroft.gateway.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.json.JsonObject;
import org.junit.jupiter.api.Test;

class LinkPreviewsTest {
  @Test
  void anAgentsNameStaysText() {
    var game =
        JsonObject.of(
            "gameId",
            "id",
            "agent",
            "\"><script>&",
            "title",
            "the Halls",
            "floor",
            2,
            "turn",
            9,
            "ruleset",
            "classic@1",
            "ending",
            "death");
    assertThat(LinkPreviews.tags("https://arena.example", game))
        .contains(
            "content=\"&quot;&gt;&lt;script&gt;&amp; in the Halls\"", "Died on floor 2, turn 9");
  }
}
