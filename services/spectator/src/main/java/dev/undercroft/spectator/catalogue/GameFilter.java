package dev.undercroft.spectator.catalogue;

import dev.undercroft.engine.Track;
import dev.undercroft.events.AgentRenamed;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import dev.undercroft.service.errors.Query;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Trials;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Which page of which games a request asks for, as HQL about a game {@code g} and its agent {@code
 * a}. It holds only the filters that were given, so that PostgreSQL can use their indexes.
 */
record GameFilter(
    String where, Map<String, Object> arguments, String order, int limit, int offset) {
  static final int DEFAULT_LIMIT = 50;
  static final int MAX_LIMIT = 200;
  static final int MAX_OFFSET = 100_000;
  static final int MAX_PREFIX = 100;

  /** An exam has over a hundred trials. Two indexes have this very condition. */
  private static final String NO_TRIAL_UNLESS_LIVE =
      "(g.trialFamily is null or (g.examId is not null and g.finishedAt is null))";

  /** Each undo leaves a game behind. */
  private static final String NOT_REPLACED_UNLESS_WON =
      "not exists (select 1 from StoredGame later where later.replaces = g.id"
          + " and g.ending is distinct from VICTORY)";

  private enum Status {
    IN_PROGRESS("g.finishedAt is null"),
    COMPLETED("g.ending in (VICTORY, DEATH)"),
    ABANDONED("g.ending in (TIMEOUT, DISCONNECTED)"),
    FINISHED("g.finishedAt is not null");

    private final String condition;

    Status(String condition) {
      this.condition = condition;
    }
  }

  static GameFilter read(Query query) {
    StringJoiner where =
        new StringJoiner(" and ", "where ", "").add(Seal.NOT_SEALED).add(NOT_REPLACED_UNLESS_WON);
    Map<String, Object> arguments = new HashMap<>();
    Optional<Status> status = query.choice("status", Status.values());
    status.ifPresent(chosen -> where.add(chosen.condition));
    query
        .text("agent")
        .ifPresent(
            agent -> {
              where.add("a.name = :agent");
              arguments.put("agent", agent);
            });
    query
        .text("agentPrefix")
        .ifPresent(
            prefix -> {
              where.add("regexp_like(a.name, :prefix)");
              arguments.put("prefix", startingWith(prefix));
            });
    query
        .text("modelId")
        .ifPresent(
            model -> {
              where.add(
                  "g.modelId = :model and not g.reasoningHidden"
                      + " and not regexp_like(a.name, :hiddenName)");
              arguments.put("model", model);
              arguments.put("hiddenName", AgentRenamed.HIDDEN_NAME);
            });
    query
        .flag("ranked")
        .ifPresent(
            ranked -> {
              where.add("g.ranked = :ranked");
              arguments.put("ranked", ranked);
            });
    query
        .text("ruleset")
        .ifPresent(
            ruleset -> {
              where.add(
                  "lower(:ruleset) in (g.ruleset, left(g.ruleset, locate('@', g.ruleset) - 1))");
              arguments.put("ruleset", ruleset);
            });
    query
        .choice("track", Track.values())
        .ifPresent(
            track -> {
              where.add("g.track = :track");
              arguments.put("track", track);
            });
    boolean named = chooseExam(query, where, arguments);
    named |= chooseContest(query, where, arguments);
    chooseTrials(query, named || query.text("ruleset").isPresent(), where, arguments);
    return new GameFilter(
        where.toString(),
        arguments,
        status.equals(Optional.of(Status.FINISHED)) ? "g.finishedAt" : "g.startedAt",
        query.number("limit", DEFAULT_LIMIT, 1, MAX_LIMIT),
        query.number("offset", 0, 0, MAX_OFFSET));
  }

  /** A pattern for any letter case. The database's own {@code lower} may know only ASCII. */
  private static String startingWith(String prefix) {
    if (prefix.length() > MAX_PREFIX) {
      throw ApiError.invalid("agentPrefix", "must have at most " + MAX_PREFIX + " characters");
    }
    return prefix
        .codePoints()
        .mapToObj(
            letter ->
                "[\\U%08x\\U%08x\\U%08x]"
                    .formatted(
                        letter, Character.toLowerCase(letter), Character.toUpperCase(letter)))
        .collect(Collectors.joining("", "^", ""));
  }

  /** Whether the request asks for an exam's games. */
  private static boolean chooseExam(
      Query query, StringJoiner where, Map<String, Object> arguments) {
    Optional<String> exam = query.text("exam");
    if (exam.isPresent()) {
      if (!Ids.isId(exam.get())) {
        throw ApiError.invalid("exam", "must be the exam's id");
      }
      where.add("g.examId = :exam");
      arguments.put("exam", UUID.fromString(exam.get()));
    }
    return exam.isPresent();
  }

  /** Whether the request asks for contests' games. */
  private static boolean chooseContest(
      Query query, StringJoiner where, Map<String, Object> arguments) {
    String contest = query.text("contest").orElse("").toLowerCase(Locale.ROOT);
    switch (contest) {
      case "" -> {}
      case "true" -> where.add("g.contestId is not null");
      case "false" -> where.add("g.contestId is null");
      default -> {
        if (!Ids.isId(contest)) {
          throw ApiError.invalid("contest", "must be the contest's id, true or false");
        }
        where.add("g.contestId = :contest");
        arguments.put("contest", UUID.fromString(contest));
      }
    }
    return !contest.isEmpty() && !contest.equals("false");
  }

  /** A request that has named a ruleset, an exam or a contest gets all of its games. */
  private static void chooseTrials(
      Query query, boolean named, StringJoiner where, Map<String, Object> arguments) {
    String trial = query.text("trial").orElse("").toLowerCase(Locale.ROOT);
    switch (trial) {
      case "" -> {
        if (!named) {
          where.add(NO_TRIAL_UNLESS_LIVE);
        }
      }
      case "any" -> {}
      case "true" -> where.add("g.trialFamily is not null");
      case "false" -> where.add("g.trialFamily is null");
      default -> {
        List<String> families = Trials.FAMILIES.stream().map(Family::name).toList();
        if (!families.contains(trial)) {
          throw ApiError.invalid(
              "trial", "must be one of true, false, any, " + String.join(", ", families));
        }
        where.add("g.trialFamily = :family");
        arguments.put("family", trial);
      }
    }
  }
}
