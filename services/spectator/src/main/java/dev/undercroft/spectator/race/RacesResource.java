package dev.undercroft.spectator.race;

import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING;

import dev.undercroft.engine.BadInput;
import dev.undercroft.ranking.Suite;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import dev.undercroft.service.errors.Query;
import dev.undercroft.spectator.race.Lineup.Lineups;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** A race, and lists of games that could make one. */
@Path("/api/races")
@Tag(name = "Spectating")
public class RacesResource {
  private static final String PAR = "par";

  private final Races races;
  private final SharedDungeons dungeons;

  RacesResource(Races races, SharedDungeons dungeons) {
    this.races = races;
    this.dungeons = dungeons;
  }

  @GET
  @Operation(
      operationId = "getRace",
      summary = "Games of one dungeon, with each one's depth, score and key moments",
      description = "Give either `games` or `seed`. While a game runs, ask again for its news.")
  @Parameter(
      name = "games",
      in = QUERY,
      description =
          "Up to "
              + Race.SEATS
              + " game ids, separated by commas. `par` stands for par's game, which takes the last seat.",
      schema = @Schema(type = STRING))
  @Parameter(
      name = "seed",
      in = QUERY,
      description =
          "The practice games on this seed: the newest of each agent and model, for the first "
              + Race.SEATS
              + " that joined.",
      schema = @Schema(type = STRING))
  @Parameter(
      name = "ruleset",
      in = QUERY,
      description = "With `seed`: a name, or a name and version.",
      schema = @Schema(type = STRING, defaultValue = "classic"))
  @APIResponse(responseCode = "200", description = "The race.")
  @APIResponse(responseCode = "403", ref = "Sealed")
  @APIResponse(responseCode = "404", description = "One of the games does not exist.")
  @APIResponse(
      responseCode = "409",
      description =
          "The games are of different dungeons, one is ranked and still running, or par was asked for before any ended.")
  public Uni<Race> race(@Context HttpServerRequest request) {
    Query query = new Query(request);
    RequestCost cost = RequestCost.of(request);
    Optional<String> seed = query.text("seed");
    Optional<String> games = query.text("games");
    if (seed.isPresent() == games.isPresent()) {
      throw ApiError.invalid("games", "give either games or a seed");
    }
    if (seed.isPresent()) {
      return races.onSeed(query.text("ruleset").orElse("classic"), seed.get(), cost);
    }
    List<String> seats = readSeats(games.orElseThrow());
    List<String> ids = seats.stream().filter(seat -> !seat.equals(PAR)).toList();
    return races.ofGames(ids, seats.contains(PAR), cost);
  }

  @GET
  @Path("recent")
  @Operation(
      operationId = "listRecentRaces",
      summary = "Dungeons in which several agents have lately finished practice games")
  @APIResponse(
      responseCode = "200",
      description = "Up to " + SharedDungeons.RECENT_RACES + ", newest first.")
  public Uni<Lineups> recent(@Context HttpServerRequest request) {
    return dungeons.recent(RequestCost.of(request)).map(Lineups::new);
  }

  @GET
  @Path("suites/{name}")
  @Operation(
      operationId = "listSuiteRaces",
      summary = "The finished games in each dungeon of a suite",
      description =
          "Each agent and model has its first game, and the " + Race.SEATS + " best are listed.")
  @APIResponse(responseCode = "200", description = "The dungeons that were played, in order.")
  @APIResponse(responseCode = "404", description = "No such suite.")
  public Uni<Lineups> suite(@PathParam("name") String name, @Context HttpServerRequest request) {
    try {
      return dungeons.of(Suite.named(name), RequestCost.of(request)).map(Lineups::new);
    } catch (BadInput unknown) {
      throw Ids.noSuch("suite");
    }
  }

  private static List<String> readSeats(String list) {
    List<String> seats =
        Arrays.stream(list.split(",", -1))
            .map(seat -> seat.strip().toLowerCase(Locale.ROOT))
            .filter(seat -> !seat.isEmpty())
            .distinct()
            .toList();
    if (!seats.stream().allMatch(seat -> seat.equals(PAR) || Ids.isId(seat))) {
      throw ApiError.invalid("games", "must be game ids, or par, separated by commas");
    }
    if (seats.size() > Race.SEATS || seats.stream().allMatch(PAR::equals)) {
      throw ApiError.invalid("games", "must list 1 to " + Race.SEATS + " games, par included");
    }
    return seats;
  }
}
