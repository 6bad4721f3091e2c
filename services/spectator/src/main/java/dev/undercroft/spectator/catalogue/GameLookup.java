package dev.undercroft.spectator.catalogue;

import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;

/**
 * Finds the game that a request names. A caller may know of a start or an ending before its event
 * has reached this service, so the look-up polls briefly before it refuses.
 */
@Singleton
public class GameLookup {
  private static final Duration MAX_WAIT = Duration.ofSeconds(3);
  private static final Duration FIRST_PAUSE = Duration.ofMillis(20);
  private static final Duration LONGEST_PAUSE = Duration.ofMillis(300);

  /** After a crash, Kafka takes a few seconds to give the partitions to the new copy. */
  private static final Duration SETTLED_UPTIME = Duration.ofSeconds(12);

  /** A caller may know of a contest's close a moment before its games' endings are here. */
  private static final Duration WAIT_FOR_UNSEALING = Duration.ofMillis(300);

  private final Catalogue catalogue;

  GameLookup(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** The game, a 404, or a 403 if it is sealed. */
  public Uni<PublicGame> any(String id) {
    return until(game -> true, id);
  }

  /** The game once it has ended, or a 404, 403 or 409. */
  public Uni<PublicGame> finished(String id) {
    return until(PublicGame::finished, id)
        .invoke(
            game -> {
              if (!game.finished()) {
                throw ApiError.of(409, "This game is still running. Ask again when it has ended.");
              }
            });
  }

  private Uni<PublicGame> until(Predicate<PublicGame> wanted, String id) {
    if (!Ids.isId(id)) {
      return Uni.createFrom().failure(noSuchGame());
    }
    long settling = SETTLED_UPTIME.toMillis() - ManagementFactory.getRuntimeMXBean().getUptime();
    Duration timeLeft = Duration.ofMillis(Math.max(MAX_WAIT.toMillis(), settling));
    return poll(UUID.fromString(id), wanted, timeLeft, FIRST_PAUSE)
        .map(found -> found.orElseThrow(GameLookup::noSuchGame));
  }

  private Uni<Optional<PublicGame>> poll(
      UUID id, Predicate<PublicGame> wanted, Duration timeLeft, Duration pause) {
    Duration next = pause.compareTo(LONGEST_PAUSE) < 0 ? pause.plus(FIRST_PAUSE) : pause;
    return catalogue
        .find(id)
        .onFailure(Seal::caused)
        .recoverWithUni(() -> after(WAIT_FOR_UNSEALING).chain(() -> catalogue.find(id)))
        .chain(
            found ->
                found.filter(wanted).isPresent() || timeLeft.isNegative()
                    ? Uni.createFrom().item(found)
                    : after(pause).chain(() -> poll(id, wanted, timeLeft.minus(pause), next)));
  }

  private static Uni<Void> after(Duration pause) {
    return Uni.createFrom().voidItem().onItem().delayIt().by(pause);
  }

  private static ApiError noSuchGame() {
    return ApiError.of(404, "No such game.");
  }
}
