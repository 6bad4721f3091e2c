package dev.undercroft.bots.play;

import static dev.undercroft.bots.play.ArenaHttp.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.bots.trials.TrialWalker;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/** Lets the {@link TrialWalker} take exams on a server. */
public final class RemoteExams {
  private static final String IN_PROGRESS = "in_progress";

  private final ArenaHttp http;

  /**
   * Takes exams with one key.
   *
   * @param progress hears a line when a call has to be tried again
   */
  public RemoteExams(URI server, String key, Consumer<String> progress) {
    this.http = new ArenaHttp(server, key, progress);
  }

  /** The id of the agent's newest exam if that is unfinished, else of a new one. */
  public String resumeOrStart() throws IOException, InterruptedException {
    JsonNode exam = http.get("/exams?limit=1").at("/exams/0");
    if (!exam.path("status").asText().equals(IN_PROGRESS)) {
      exam = http.post("/exams", JSON.createObjectNode().put("modelId", TrialWalker.MODEL_ID));
    }
    return exam.path("examId").asText();
  }

  /** Plays the open or next trial to its end, pausing after each turn. False if none was left. */
  public boolean playNext(String examId, Duration pause) throws IOException, InterruptedException {
    JsonNode dealt = http.post("/exams/" + examId + "/next", JSON.createObjectNode());
    if (dealt.has("done")) {
      return false;
    }
    var seat = RemoteGames.Seat.of(dealt);
    var walker = new TrialWalker(seat.gameId());
    JsonNode scene = http.get(seat.path() + "/scene");
    while (scene.at("/outcome/status").asText().equals(IN_PROGRESS)) {
      Thread.sleep(pause.toMillis());
      Optional<String> choice = walker.choose(scene);
      if (choice.isEmpty()) {
        http.post(seat.path() + "/abandon", JSON.createObjectNode());
        break;
      }
      scene =
          http.post(seat.path() + "/input", JSON.createObjectNode().put("affordance", choice.get()))
              .path("scene");
    }
    return true;
  }
}
