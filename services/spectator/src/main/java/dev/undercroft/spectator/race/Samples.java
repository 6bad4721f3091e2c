package dev.undercroft.spectator.race;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import com.fasterxml.jackson.databind.util.RawValue;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.undercroft.engine.Game;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.views.frame.Frame;
import dev.undercroft.views.frame.Frames;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.Json;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A game's frames at chosen turns. A frame costs many times what a turn does, so a race pays only
 * for those that it shows. Viewers of one race ask for the same turns, and share the answers.
 */
@Singleton
class Samples {
  static final int MAX_TURNS = 100;
  static final int MAX_REASONING = 300;
  private static final int MAX_MEGABYTES = 8;

  @Schema(description = "A whole frame, and one sample for each turn that was asked for.")
  record SamplePage(@Schema(ref = "Frame") JsonNode frame, List<Sample> samples) {}

  @JsonInclude(NON_NULL)
  record Sample(
      int turn,
      @Schema(
              description =
                  "The first "
                      + MAX_REASONING
                      + " characters of the last reasoning given by this turn.")
          @Nullable String reasoning,
      @Schema(ref = "FrameChange") JsonNode change) {}

  /** It holds the game as listed, so that hiding its text takes effect at once. */
  private record Key(PublicGame game, boolean par, List<Integer> turns) {}

  private final Runs runs;
  private final Cache<Key, byte[]> recent =
      Caffeine.newBuilder()
          .maximumWeight(Runtime.getRuntime().maxMemory() / 16)
          .<Key, byte[]>weigher((key, page) -> page.length)
          .expireAfterWrite(Duration.ofMinutes(5))
          .build();

  Samples(Runs runs) {
    this.runs = runs;
  }

  Uni<byte[]> of(PublicGame game, boolean par, List<Integer> turns, RequestCost cost) {
    Key key = new Key(game, par, turns);
    byte[] known = recent.getIfPresent(key);
    return known != null
        ? Uni.createFrom().item(known)
        : runs.with(game, par, cost, run -> encodeOnce(key, run, cost));
  }

  /** A crowd's requests queue together, and all but the first find the page made. */
  private byte[] encodeOnce(Key key, Run run, RequestCost cost) {
    byte[] page = recent.getIfPresent(key);
    if (page == null) {
      page = Json.encodeToBuffer(page(run, key.turns(), cost)).getBytes();
      if (run.ending() != null) {
        recent.put(key, page);
      }
    }
    return page;
  }

  private static SamplePage page(Run run, List<Integer> asked, RequestCost cost) {
    List<Integer> turns =
        asked.stream().map(turn -> Math.min(turn, run.lastTurn())).distinct().sorted().toList();
    Game game = run.turns().gameAt(turns.get(0), cost);
    Frame first = Frames.of(game.knowledge());
    var sampler = new Sampler(turns, run.latestReasoning().apply(turns), first);
    sampler.accept(game);
    run.turns().playOn(game, turns.get(turns.size() - 1), cost, sampler);
    return new SamplePage(first.json(), sampler.samples);
  }

  /** Is shown every turn, and keeps the wanted ones as text, which is far smaller than a tree. */
  private static final class Sampler implements Consumer<Game> {
    private final List<Integer> turns;
    private final Map<Integer, String> said;
    private final List<Sample> samples = new ArrayList<>();
    private Frame before;
    private long size;

    Sampler(List<Integer> turns, Map<Integer, String> said, Frame first) {
      this.turns = turns;
      this.said = said;
      this.before = first;
    }

    @Override
    public void accept(Game game) {
      if (game.turn() != turns.get(samples.size())) {
        return;
      }
      Frame frame = samples.isEmpty() ? before : Frames.of(game.knowledge());
      String change = Json.encode(frame.changeFrom(before));
      size += change.length();
      if (size > MAX_MEGABYTES << 20) {
        throw ApiError.of(
                413,
                "These samples pass %d MB. Ask for at most %d turns."
                    .formatted(MAX_MEGABYTES, samples.size()))
            .with("budget", "memory");
      }
      samples.add(
          new Sample(game.turn(), cut(said.get(game.turn())), new POJONode(new RawValue(change))));
      before = frame;
    }

    private static @Nullable String cut(@Nullable String text) {
      return text == null || text.codePointCount(0, text.length()) <= MAX_REASONING
          ? text
          : text.substring(0, text.offsetByCodePoints(0, MAX_REASONING));
    }
  }
}
