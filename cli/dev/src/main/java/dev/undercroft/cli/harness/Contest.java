package dev.undercroft.cli.harness;

import static dev.undercroft.cli.stack.RunningStack.ORGANISERS_CONTESTS;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Http;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A contest as its organiser runs it, for tests and benchmarks.
 *
 * @param organiser gives requests with a token that is still good
 */
public record Contest(Supplier<Http> organiser, String id) {

  /**
   * Unless the fields say otherwise, it has one dungeon, and is open to all for an hour from now.
   */
  public static Contest create(Supplier<Http> organiser, Map<String, ?> fields) {
    Map<String, Object> plan = new HashMap<>(fields);
    plan.putIfAbsent("title", "A test");
    if (!plan.containsKey("trials")) {
      plan.putIfAbsent("games", 1);
    }
    if (!plan.containsKey("closesAt")) {
      plan.put("minutes", 60);
    }
    JsonNode created = organiser.get().post(ORGANISERS_CONTESTS, plan).expect(201).json();
    return new Contest(organiser, created.path("contestId").asText());
  }

  /** The body of a create that asks for the next dungeon. */
  public Map<String, String> nextDungeon() {
    return Map.of("contest", id);
  }

  public String path() {
    return ORGANISERS_CONTESTS + "/" + id;
  }

  public String publicPath() {
    return "/api/contests/" + id;
  }

  /** The teams, with their keys. */
  public List<JsonNode> enter(List<String> names) {
    Map<String, String> roster = Map.of("text", String.join("\n", names));
    JsonNode added = organiser.get().post(path() + "/roster", roster).expect(200).json();
    return added.path("teams").valueStream().toList();
  }

  public void change(Map<String, ?> fields) {
    organiser.get().send("PATCH", path(), fields).expect(200);
  }

  public void close() {
    organiser.get().post(path() + "/close", "").expect(200);
  }
}
