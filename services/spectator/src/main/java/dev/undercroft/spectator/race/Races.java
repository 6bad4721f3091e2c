package dev.undercroft.spectator.race;

import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.engine.Game;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.spectator.catalogue.GameLookup;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.race.Race.RaceDungeon;
import dev.undercroft.spectator.race.Race.Racer;
import dev.undercroft.views.wire.OutcomeJson;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Decides which games may race, and puts their race together. */
@Singleton
class Races {
  private record Seat(PublicGame game, boolean par) {}

  private final GameLookup lookup;
  private final SharedDungeons dungeons;
  private final Runs runs;
  private final Courses courses;

  Races(GameLookup lookup, SharedDungeons dungeons, Runs runs, Courses courses) {
    this.lookup = lookup;
    this.dungeons = dungeons;
    this.runs = runs;
    this.courses = courses;
  }

  /** Dungeons are compared last, so a refusal says nothing of a running ranked game's. */
  Uni<Race> ofGames(List<String> ids, boolean withPar, RequestCost cost) {
    return Uni.join()
        .all(ids.stream().map(this::find).toList())
        .andFailFast()
        .invoke(games -> games.forEach(Races::refuseIfRankedAndRunning))
        .call(games -> dungeons.digests(games).invoke(found -> requireOneDungeon(games, found)))
        .chain(games -> assemble(seats(games, withPar), false, cost));
  }

  /** The practice games on a seed. A level played on that seed is another dungeon. */
  Uni<Race> onSeed(String ruleset, String seed, RequestCost cost) {
    return dungeons
        .joined(ruleset, seed, cost)
        .chain(games -> dungeons.digests(games).chain(found -> generated(games, found, cost)))
        .chain(
            games ->
                assemble(
                    seats(games.stream().limit(Race.SEATS).toList(), false),
                    games.size() > Race.SEATS,
                    cost));
  }

  private Uni<PublicGame> find(String id) {
    return lookup
        .any(id)
        .onFailure(failure -> failure instanceof ApiError error && error.status() == 404)
        .transform(unknown -> ApiError.of(404, "No such game: " + id + "."));
  }

  private static void refuseIfRankedAndRunning(PublicGame game) {
    if (game.ranked() && !game.finished()) {
      throw ApiError.of(
          409, "Game " + game.gameId() + " is ranked and still running. It can race once it ends.");
    }
  }

  private static void requireOneDungeon(List<PublicGame> games, Map<UUID, String> digests) {
    PublicGame first = games.get(0);
    for (PublicGame game : games) {
      if (!Objects.equals(digests.get(game.gameId()), digests.get(first.gameId()))) {
        throw ApiError.of(
                409,
                "Games %s and %s are of different dungeons. A race needs the same ruleset, seed and level."
                    .formatted(first.gameId(), game.gameId()))
            .with("code", "DIFFERENT_DUNGEONS");
      }
    }
  }

  private static List<Seat> seats(List<PublicGame> games, boolean withPar) {
    List<Seat> seats = new ArrayList<>(games.stream().map(game -> new Seat(game, false)).toList());
    if (withPar) {
      PublicGame finished =
          firstFinished(games)
              .orElseThrow(() -> ApiError.of(409, "Par joins a race once a game of it has ended."));
      seats.add(new Seat(finished, true));
    }
    return seats;
  }

  /** The games that share the first generated dungeon among them. */
  private Uni<List<PublicGame>> generated(
      List<PublicGame> games, Map<UUID, String> digests, RequestCost cost) {
    return Multi.createFrom()
        .iterable(games)
        .select()
        .when(game -> runs.with(game, false, cost, run -> isGenerated(start(run, cost))))
        .map(first -> digests.get(first.gameId()))
        .map(
            digest ->
                games.stream().filter(game -> digest.equals(digests.get(game.gameId()))).toList())
        .toUni()
        .replaceIfNullWith(List.of());
  }

  /** One racer at a time, so that a race holds one thread as any other request does. */
  private Uni<Race> assemble(List<Seat> seats, boolean full, RequestCost cost) {
    if (seats.isEmpty()) {
      return Uni.createFrom().item(new Race(null, List.of(), false));
    }
    List<PublicGame> games = seats.stream().map(Seat::game).toList();
    String seed = firstFinished(games).map(PublicGame::seed).orElse(null);
    return Multi.createFrom()
        .iterable(seats)
        .onItem()
        .transformToUniAndConcatenate(
            seat -> runs.with(seat.game(), seat.par(), cost, run -> racer(run, cost)))
        .collect()
        .asList()
        .chain(
            racers ->
                runs.with(
                    games.get(0),
                    false,
                    cost,
                    run -> new Race(dungeon(run.game(), start(run, cost), seed), racers, full)));
  }

  private Racer racer(Run run, RequestCost cost) {
    Course course = courses.of(run, cost);
    PublicGame game = run.game();
    String parModel = game.trial() == null ? ReferenceBot.EXPLORER.modelId() : null;
    return new Racer(
        game.gameId(),
        run.par(),
        run.par() ? "Par" : game.agent(),
        run.par() ? parModel : game.modelId(),
        course.turn(),
        run.ending() == null ? null : OutcomeJson.word(run.ending()),
        course.causeOfDeath(),
        course.progress(),
        course.moments());
  }

  private static RaceDungeon dungeon(PublicGame game, Game start, @Nullable String seed) {
    return new RaceDungeon(
        game.title(),
        game.ruleset(),
        start.knowledge().floorCount(),
        game.trial() != null,
        isGenerated(start) ? seed : null);
  }

  /** A game's level is not known here until it ends, but a level always has one floor. */
  private static boolean isGenerated(Game game) {
    return !game.ruleset().holdsTrials()
        && game.knowledge().floorCount() == game.ruleset().floors().size();
  }

  private static Game start(Run run, RequestCost cost) {
    return run.turns().gameAt(0, cost);
  }

  private static Optional<PublicGame> firstFinished(List<PublicGame> games) {
    return games.stream().filter(PublicGame::finished).findFirst();
  }
}
