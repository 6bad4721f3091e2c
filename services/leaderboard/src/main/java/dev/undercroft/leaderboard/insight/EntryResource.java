package dev.undercroft.leaderboard.insight;

import static dev.undercroft.service.background.Workers.await;

import dev.undercroft.leaderboard.board.Boards;
import dev.undercroft.leaderboard.board.Entries;
import dev.undercroft.leaderboard.board.Entry;
import dev.undercroft.leaderboard.board.Period;
import dev.undercroft.leaderboard.board.Standing;
import dev.undercroft.leaderboard.board.Tallies;
import dev.undercroft.leaderboard.export.Listing;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Query;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;

/** One entry, or two side by side. */
@Path("/api/leaderboard")
public class EntryResource {
  private static final int USUAL_LIMIT = 1000;

  record Profile(Standing entry, Insight insight) {}

  private final Entries entries;
  private final Boards boards;
  private final Tallies tallies;
  private final Profiles profiles;
  private final Results results;

  EntryResource(
      Entries entries, Boards boards, Tallies tallies, Profiles profiles, Results results) {
    this.entries = entries;
    this.boards = boards;
    this.tallies = tallies;
    this.profiles = profiles;
    this.results = results;
  }

  @GET
  @Path("entries/{id}")
  public Uni<Profile> profile(String id) {
    return about(
        id,
        entry ->
            new Profile(
                profiles.standing(entry),
                Insight.of(await(results.studied(entry)), await(results.abilities(entry)))));
  }

  @GET
  @Path("entries/{id}/results")
  public Uni<Response> results(String id, HttpServerRequest request) {
    Listing listing = new Listing(new Query(request), USUAL_LIMIT);
    return about(
        id,
        entry ->
            listing.ofRest(
                "results",
                Result.class,
                await(results.page(entry, listing.offset(), listing.limit() + 1))));
  }

  @GET
  @Path("entries/{id}/badge.svg")
  public Uni<Response> badge(String id) {
    return about(id, entry -> Profiles.badge(profiles.standing(entry)));
  }

  @GET
  @Path("compare")
  public Uni<Comparison> compare(HttpServerRequest request) {
    Query query = new Query(request);
    String first = required(query, "a");
    String second = required(query, "b");
    Period period = Period.read(query);
    return about(first, a -> compare(a, await(entries.withId(second)), period));
  }

  private Comparison compare(Entry a, Entry b, Period period) {
    if (!a.ruleset().equals(b.ruleset())) {
      throw ApiError.invalid("b", "plays " + b.ruleset() + ", but a plays " + a.ruleset());
    }
    return Comparison.of(
        a, await(tallies.of(a, period)).scores(), b, await(tallies.of(b, period)).scores());
  }

  private static String required(Query query, String name) {
    return query.text(name).orElseThrow(() -> ApiError.invalid(name, "must be an entry's id"));
  }

  private <T> Uni<T> about(String id, Function<Entry, T> answer) {
    return entries.withId(id).chain(entry -> boards.work(() -> answer.apply(entry)));
  }
}
