package dev.undercroft.cli.replays;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.BadInput;
import dev.undercroft.replay.ContestArchive;
import dev.undercroft.replay.Replay;
import dev.undercroft.review.Mistake;
import dev.undercroft.review.Review;
import dev.undercroft.review.ReviewJson;
import dev.undercroft.review.ReviewText;
import dev.undercroft.review.Reviewer;
import dev.undercroft.views.input.Call;
import dev.undercroft.views.wire.AgentText;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code undercroft review}: one game's review, or the causes that recur in a folder of games. */
@Command(
    name = "review",
    description =
        "Say why a game was lost and what would have been better, or which causes recur in a folder.")
public final class ReviewCommand implements Runnable {
  /** Characters of an agent's reasoning in the text. The JSON has all of it. */
  private static final int LONGEST_QUOTE = 400;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "PATH", description = "A replay, or a folder of replays.")
  private Path path = Path.of("");

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    out.print(Files.isDirectory(path) ? folder() : game());
    out.flush();
  }

  private String folder() {
    FolderReview review = FolderReview.of(path);
    PrintWriter err = spec.commandLine().getErr();
    review.leftOut().forEach(why -> err.println("undercroft: left out " + why));
    err.flush();
    return json ? review.json() + "\n" : review.text();
  }

  private String game() {
    if (ContestArchive.isOne(path)) {
      throw new BadInput(path + ": is a contest's archive, and review takes one game's replay");
    }
    CheckedReplay checked = CheckedReplay.read(path).requireMatch();
    Replay replay = checked.replay();
    Review review =
        new Reviewer().review(checked.start(), replay.actions(), replay.calls(), () -> false);
    return json
        ? json(review, replay) + "\n"
        : ReviewText.of(review, mistake -> quote(reasoningAt(mistake, replay)));
  }

  private static ObjectNode json(Review review, Replay replay) {
    ObjectNode json = ReviewJson.write(review);
    for (int i = 0; i < review.mistakes().size(); i++) {
      Mistake mistake = review.mistakes().get(i);
      Call call = callOf(mistake, replay);
      ((ObjectNode) json.path("mistakes").path(i))
          .put("choice", call == null ? null : call.choice())
          .put("reasoning", reasoningAt(mistake, replay));
    }
    return json;
  }

  private static @Nullable Call callOf(Mistake mistake, Replay replay) {
    Integer index = mistake.call();
    return index == null ? null : replay.calls().get(index);
  }

  /** A call's reasoning is kept with its first turn. A raw reply that gave none is its own. */
  private static @Nullable String reasoningAt(Mistake mistake, Replay replay) {
    Call call = callOf(mistake, replay);
    String given = replay.turns().get(call == null ? mistake.turn() : call.turn()).reasoning();
    boolean bare = call == null || call.text().isEmpty() || call.text().equals(call.choice());
    return given != null || bare ? given : Objects.requireNonNull(call).text();
  }

  private static String quote(@Nullable String reasoning) {
    String line = AgentText.oneLine(Objects.requireNonNullElse(reasoning, ""));
    return line.codePointCount(0, line.length()) <= LONGEST_QUOTE
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE)) + "…";
  }
}
