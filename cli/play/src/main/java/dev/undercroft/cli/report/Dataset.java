package dev.undercroft.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.ranking.Histogram;
import dev.undercroft.views.input.Call;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The calls as chat-format JSON Lines, each with its game's reward. */
final class Dataset {
  static final String FILE = "dataset.jsonl";
  private static final int FORMAT_VERSION = 1;

  private final Map<String, String> prompts = new HashMap<>();
  private final RunFiles files;

  private Dataset(RunFiles files) {
    this.files = files;
  }

  /** Leaves out games that do not count or are unverified, and calls that were never played. */
  static void write(Evaluation run, OutputStream out) throws IOException {
    var dataset = new Dataset(run.files());
    for (Result game : run.games()) {
      if (game.counts() && game.verified()) {
        for (Exchange call : Exchange.of(game, run.files())) {
          if (call.played() != null) {
            double reward =
                run.exam()
                    ? (game.trial().passed() ? 1 : 0)
                    : (double) game.score() / Histogram.MAX_SCORE;
            out.write(
                RunFiles.JSON.writeValueAsBytes(dataset.line(game, call, call.played(), reward)));
            out.write('\n');
          }
        }
      }
    }
  }

  private ObjectNode line(Result game, Exchange call, Call played, double reward) {
    ObjectNode line = RunFiles.JSON.createObjectNode();
    ArrayNode messages = line.putArray("messages");
    if (call.line().hasNonNull("system")) {
      String prompt = prompts.computeIfAbsent(call.line().path("system").asText(), files::text);
      messages.addObject().put("role", "system").put("content", prompt);
    }
    call.line().path("messages").forEach(message -> copy(message, messages.addObject()));
    messages.addObject().put("role", "assistant").put("content", call.reply("text"));
    line.put("reward", reward).put("formatVersion", FORMAT_VERSION);
    for (String field :
        List.of("model", "game", "seed", "ruleset", "track", "family", "level", "score")) {
      line.set(field, game.line().get(field));
    }
    return line.put("call", call.line().path("call").asInt())
        .put("choice", played.choice())
        .put("miss", played.miss())
        .put("stop", call.reply("stop"))
        .put("thinking", call.reply("thinking"));
  }

  private void copy(JsonNode message, ObjectNode into) {
    into.put("role", message.path("role").asText());
    String text = message.path("content").asText("");
    if (!message.hasNonNull("picture")) {
      into.put("content", text);
      return;
    }
    String picture =
        Base64.getEncoder().encodeToString(files.bytes(message.path("picture").asText()));
    ArrayNode parts = into.putArray("content");
    parts.addObject().put("type", "text").put("text", text);
    parts
        .addObject()
        .put("type", "image_url")
        .putObject("image_url")
        .put("url", "data:image/png;base64," + picture);
  }
}
