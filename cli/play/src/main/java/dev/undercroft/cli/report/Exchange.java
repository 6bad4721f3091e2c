package dev.undercroft.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.views.input.Call;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A call to a model, and what the game read from its reply; null if the replay does not say. */
record Exchange(JsonNode line, @Nullable Call played) {
  /** None for a reference bot. Throws {@link BadInput} if the file is missing or damaged. */
  static List<Exchange> of(Result game, RunFiles files) {
    if (game.text("transcript").isEmpty()) {
      return List.of();
    }
    List<JsonNode> lines = files.lines(game.text("transcript")).whole();
    List<Call> calls =
        game.verified() ? ReplayJson.read(files.find(game.text("replay"))).calls() : List.of();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> new Exchange(lines.get(i), i < calls.size() ? calls.get(i) : null))
        .toList();
  }

  /** The last message, which holds the scene. */
  String shown() {
    JsonNode messages = line.path("messages");
    return messages.path(messages.size() - 1).path("content").asText("");
  }

  String reply(String field) {
    return line.path("reply").path(field).asText("");
  }
}
