package dev.undercroft.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.undercroft.engine.ActionCodec;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.views.wire.OutcomeJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A closed contest as one file of JSON lines: a {@link Head}, then an {@link ArchivedGame} for each
 * game. docs/contests.md describes it.
 */
public final class ContestArchive {
  public static final String FORMAT = "undercroft-contest";

  /** The version that is written. Every earlier one stays readable. */
  public static final int FORMAT_VERSION = 1;

  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .build();

  /**
   * The contest, and the standings that it claims.
   *
   * @param pack an operator's whole content pack, or null for a built-in ruleset
   */
  public record Head(
      String format,
      int formatVersion,
      String contestId,
      String title,
      String ruleset,
      @JsonSetter(nulls = Nulls.SET) @Nullable String pack,
      String track,
      String opensAt,
      String closesAt,
      List<ArchivedDungeon> dungeons,
      List<ArchivedStanding> standings) {
    /** Of a dungeon's number, from 1. */
    public DungeonSource source(int number) {
      ArchivedDungeon dungeon = dungeons.get(number - 1);
      return new DungeonSource(
          new RulesetRef(ruleset, pack), dungeon.seed(), dungeon.trial(), dungeon.trialLevel());
    }
  }

  /**
   * One of the contest's dungeons.
   *
   * @param seedHash the hash that was public from the opening
   * @param trial its family, if it is a trial
   */
  public record ArchivedDungeon(
      String seedHash,
      String seed,
      @JsonSetter(nulls = Nulls.SET) @Nullable String trial,
      int trialLevel) {}

  public record ArchivedStanding(
      int rank,
      String entrantId,
      String agent,
      int games,
      int totalScore,
      double meanScore,
      @JsonSetter(nulls = Nulls.SET) @Nullable Gap behindLeader,
      @JsonSetter(nulls = Nulls.SET) @Nullable Gap aheadOfNext) {}

  /** A paired difference of mean scores, with its interval. */
  public record Gap(double mean, double low, double high) {}

  /**
   * One game, without its reasoning and calls.
   *
   * @param number which dungeon, from 1
   * @param outcome as the wire contract spells it
   * @param actions as {@code ActionCodec} packs them; Base64 in the file
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record ArchivedGame(
      String gameId,
      String entrantId,
      int number,
      JsonNode outcome,
      int score,
      String stateHash,
      byte[] actions) {
    /**
     * The same as a replay, for {@link Verifier}.
     *
     * @throws BadInput if its outcome or actions are damaged
     */
    public Replay replay(Head head) {
      if (!(OutcomeJson.read(outcome) instanceof Outcome.Ended ended)) {
        throw new BadInput("the game has not ended");
      }
      return new Replay(
          head.source(number),
          ActionCodec.decode(actions).stream()
              .map(action -> new Replay.Turn(action, null))
              .toList(),
          ended,
          score,
          stateHash,
          Replay.Origin.local(null));
    }
  }

  private ContestArchive() {}

  /** A head or a game as its line of the file. */
  public static byte[] line(Record part) {
    try {
      return (JSON.writeValueAsString(part) + "\n").getBytes(UTF_8);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether the file says that it is an archive. One that cannot be read does not. */
  public static boolean isOne(Path file) {
    try (JsonParser parser = JSON.createParser(file.toFile())) {
      parser.nextToken();
      for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
        parser.nextToken();
        if (field.equals("format")) {
          return FORMAT.equals(parser.getText());
        }
        parser.skipChildren();
      }
      return false;
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Reads the head, and hands the games one at a time to the reader that is made from it.
   *
   * @throws BadInput naming the file and the line at fault
   */
  public static <R extends Consumer<ArchivedGame>> R read(Path file, Function<Head, R> readerOf) {
    try (JsonParser parser = JSON.createParser(file.toFile())) {
      try {
        R reader = readerOf.apply(head(parser));
        while (parser.nextToken() != null) {
          if (!parser.isExpectedStartObjectToken()) {
            throw new BadInput("a game must be a JSON object");
          }
          reader.accept(JSON.readValue(parser, ArchivedGame.class));
        }
        return reader;
      } catch (JsonProcessingException | BadInput e) {
        throw new BadInput(
            "%s, line %d: %s".formatted(file, parser.currentLocation().getLineNr(), faultOf(e)));
      }
    } catch (IOException e) {
      throw new BadInput(file + ": " + e.getMessage());
    }
  }

  /** The version is checked first, since a later one may have other fields. */
  private static Head head(JsonParser parser) throws IOException {
    JsonNode head = JSON.readTree(parser);
    if (head.path("formatVersion").asInt() != FORMAT_VERSION) {
      throw new BadInput(
          "formatVersion must be " + FORMAT_VERSION + "; a later one needs a newer undercroft");
    }
    return JSON.treeToValue(head, Head.class);
  }

  private static String faultOf(Exception failure) {
    if (failure instanceof MismatchedInputException mismatch && !mismatch.getPath().isEmpty()) {
      return mismatch.getPath().stream()
              .map(JsonMappingException.Reference::getFieldName)
              .filter(Objects::nonNull)
              .collect(Collectors.joining("."))
          + " is missing, or of the wrong type";
    }
    return failure instanceof BadInput
        ? String.valueOf(failure.getMessage())
        : "is cut short, or is not valid JSON";
  }
}
