package dev.undercroft.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.replays.CheckedReplay;
import dev.undercroft.engine.BadInput;
import dev.undercroft.ranking.Abilities;
import dev.undercroft.ranking.Histogram;
import dev.undercroft.ranking.exam.Subject;
import dev.undercroft.ranking.exam.TrialResult;
import dev.undercroft.replay.Replay;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.review.Cause;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A finished game: its line of results.jsonl, and what its replay shows.
 *
 * @param verified whether the replay is there, and gives this score on this seed
 * @param abilities percentages of achievements; none for a trial or an unverified game
 * @param causes its slow causes; none for those either
 */
record Result(JsonNode line, boolean verified, Map<String, Integer> abilities, List<Cause> causes) {
  private static final Set<String> NOT_THE_MODELS_DOING =
      Set.of("timed-out", "abandoned-elsewhere", "filtered");

  /** What is wrong with a line, if anything. */
  static Optional<String> fault(JsonNode line, boolean exam) {
    if (line.path("seed").isNull() && line.path("replay").isNull()) {
      return Optional.of("it is a contest's sealed game: run eval again after the close");
    }
    for (String field : List.of("model", "game", "seed")) {
      if (!line.path(field).isTextual()) {
        return Optional.of(field + " must be a string");
      }
    }
    if (!within(line.path("score"), 0, Histogram.MAX_SCORE)) {
      return Optional.of("score must be an integer from 0 to " + Histogram.MAX_SCORE);
    }
    if (line.hasNonNull("cost") && !Double.isFinite(line.path("cost").asDouble(Double.NaN))) {
      return Optional.of("cost must be a number");
    }
    boolean known =
        !exam
            || Subject.all().stream()
                .anyMatch(
                    subject ->
                        subject.family().equals(line.path("family").asText())
                            && within(line.path("level"), 1, subject.levels()));
    return known ? Optional.empty() : Optional.of("this version has no such family and level");
  }

  /** A dungeon is played again. A trial takes too long to make, so its replay is only read. */
  static Result of(JsonNode line, RunFiles files, boolean exam) {
    try {
      Path file = files.find(line.path("replay").asText());
      if (exam) {
        return new Result(line, agrees(line, ReplayJson.read(file)), Map.of(), List.of());
      }
      CheckedReplay checked = CheckedReplay.read(file);
      if (checked.verdict().matches() && agrees(line, checked.replay())) {
        return new Result(
            line, true, Abilities.percentages(checked.verdict().game()), checked.slowCauses());
      }
      return new Result(line, false, Map.of(), List.of());
    } catch (BadInput unreadable) {
      return new Result(line, false, Map.of(), List.of());
    }
  }

  private static boolean agrees(JsonNode line, Replay replay) {
    return replay.score() == line.path("score").intValue()
        && replay.source().seed().equals(line.path("seed").asText());
  }

  private static boolean within(JsonNode number, int least, int most) {
    return number.isInt() && number.intValue() >= least && number.intValue() <= most;
  }

  /** Empty if the field is null or missing. */
  String text(String field) {
    return line.path(field).asText("");
  }

  long count(String field) {
    return line.path(field).asLong();
  }

  int score() {
    return line.path("score").intValue();
  }

  /** Two games are a pair if this is equal. */
  List<String> dungeon() {
    return Stream.of("seed", "ruleset", "family", "level").map(this::text).toList();
  }

  TrialResult trial() {
    return new TrialResult(
        text("family"), line.path("level").intValue(), line.path("passed").asBoolean());
  }

  List<String> flags() {
    List<String> flags = new ArrayList<>();
    line.path("flags").forEach(flag -> flags.add(flag.asText()));
    if (!verified) {
      flags.add("unverified");
    }
    return flags;
  }

  /** Whether the statistics use it. */
  boolean counts() {
    return flags().stream().noneMatch(NOT_THE_MODELS_DOING::contains);
  }

  String ending() {
    JsonNode outcome = line.path("outcome");
    return outcome.path("result").asText(outcome.path("reason").asText(""));
  }
}
