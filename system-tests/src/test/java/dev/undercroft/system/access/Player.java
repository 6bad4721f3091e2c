package dev.undercroft.system.access;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.harness.Realm;
import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import java.util.Map;

/** A signed-in person. */
public record Player(Arena arena, String id, String username, String password, String token) {
  /** A new person, on the waitlist. */
  public static Player waiting(Arena arena) {
    var realm = new Realm(arena);
    String username = Arena.uniqueName("person");
    String password = Secrets.random();
    String id = realm.addUser(username, username + "@example.org", password);
    var player = new Player(arena, id, username, password, realm.signIn(username, password));
    player.account();
    return player;
  }

  public static Player approved(Arena arena) {
    Player player = waiting(arena);
    player.undergo("approve");
    return player;
  }

  public static Player admin(Arena arena) {
    return with("admin", arena);
  }

  public static Player organiser(Arena arena) {
    return with("organiser", arena);
  }

  private static Player with(String role, Arena arena) {
    Player player = approved(arena);
    player.set(role, Map.of(role, true));
    return new Player(
        arena,
        player.id,
        player.username,
        player.password,
        new Realm(arena).signIn(player.username, player.password));
  }

  public String email() {
    return username + "@example.org";
  }

  public Http http() {
    return arena.http().bearer(token);
  }

  public JsonNode account() {
    return http().get("/api/account").expect(200).json();
  }

  public Answer createKey(Map<String, ?> fields) {
    return http().post("/api/account/keys", fields);
  }

  public Agent newAgent() {
    return agentOf(createKey(Map.of("name", Arena.uniqueName("bot"))).expect(201).json());
  }

  public Agent agentOf(JsonNode key) {
    String secret = key.path("key").asText();
    return new Agent(key.path("agent").asText(), secret, arena.http().bearer(secret));
  }

  /** The path of the account, for admins. */
  public String path() {
    return "/api/admin/accounts/" + id;
  }

  /** An admin approves, rejects, suspends or reinstates the account. */
  public void undergo(String decision) {
    arena.admin().post(path() + "/" + decision, "").expect(200);
  }

  public void set(String what, Map<String, ?> fields) {
    arena.admin().put(path() + "/" + what, fields).expect(200);
  }
}
