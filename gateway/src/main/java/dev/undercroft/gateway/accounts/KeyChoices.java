package dev.undercroft.gateway.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.gateway.keys.KeyState;
import dev.undercroft.gateway.proxy.Call;
import dev.undercroft.gateway.proxy.Service;
import dev.undercroft.gateway.proxy.Upstreams;
import dev.undercroft.gateway.quota.Quota;
import dev.undercroft.gateway.requests.Fields;
import dev.undercroft.service.errors.ApiError;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads a request's settings for a key. An absent field changes nothing, and null clears one. */
@Singleton
public class KeyChoices {
  private static final int MAX_LABEL = 100;
  private static final int MAX_RULESET = 100;
  private static final int MAX_TIMEOUT_SECONDS = (int) Duration.ofDays(7).toSeconds();

  private final Upstreams upstreams;

  KeyChoices(Upstreams upstreams) {
    this.upstreams = upstreams;
  }

  /** What an owner may choose, as a change to make to the key. */
  public Uni<Consumer<Key>> ofOwner(Fields fields) {
    String ruleset = fields.text("ruleset", MAX_RULESET);
    String label = fields.text("label", MAX_LABEL);
    Consumer<Key> change =
        key -> {
          key.ruleset = fields.has("ruleset") ? ruleset : key.ruleset;
          key.label = fields.has("label") ? label : key.label;
          key.practice = fields.flag("practice", key.practice);
        };
    return ruleset == null
        ? Uni.createFrom().item(change)
        : requireKnown(ruleset).replaceWith(change);
  }

  /** An owner's choices, and the quota, the time-out and whether the key awaits approval. */
  public Uni<Consumer<Key>> ofAdmin(Fields fields) {
    Integer gamesPerDay = fields.integer("gamesPerDay", 0, Quota.MAX);
    Integer concurrent = fields.integer("concurrent", 0, Quota.MAX);
    Integer timeout = fields.integer("timeoutSeconds", 1, MAX_TIMEOUT_SECONDS);
    Consumer<Key> change =
        key -> {
          key.gamesPerDay = fields.has("gamesPerDay") ? gamesPerDay : key.gamesPerDay;
          key.concurrent = fields.has("concurrent") ? concurrent : key.concurrent;
          key.timeoutSeconds = fields.has("timeoutSeconds") ? timeout : key.timeoutSeconds;
          key.state =
              fields.flag("pending", key.state == KeyState.PENDING)
                  ? KeyState.PENDING
                  : KeyState.ACTIVE;
        };
    return ofOwner(fields).map(change::andThen);
  }

  /** Only sessions knows the rulesets, the operator's packs included. */
  private Uni<Void> requireKnown(String ruleset) {
    return upstreams
        .ask(
            Call.get(
                Service.SESSIONS,
                "/api/agent/metadata?ruleset=" + URLEncoder.encode(ruleset, UTF_8)))
        .invoke(
            answer -> {
              if (answer.status() >= 500) {
                throw ApiError.unavailable(
                    "The ruleset cannot be checked just now. Try again shortly.");
              }
              if (answer.status() != 200) {
                throw ApiError.invalid(answer.error(), Map.of("ruleset", List.of(answer.error())));
              }
            })
        .replaceWithVoid();
  }
}
