package dev.undercroft.sessions.requests;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Query;
import dev.undercroft.service.identity.Caller;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.sessions.games.GameIds;
import dev.undercroft.sessions.play.Access;
import dev.undercroft.sessions.turnlog.RequestId;
import io.vertx.core.http.HttpServerRequest;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A request that the gateway passed on for the holder of a key. */
public record AgentRequest(HttpServerRequest http, Caller caller, RequestCost cost) {
  /** A bot sends the same header with every turn, and parsing it costs more than the rules do. */
  private static final Cache<String, Caller> CALLERS =
      Caffeine.newBuilder().maximumSize(10_000).executor(Runnable::run).build();

  public static AgentRequest of(HttpServerRequest http) {
    String header = http.getHeader(GatewayHeaders.CALLER);
    Caller caller =
        header == null ? Caller.fromHeader(null) : CALLERS.get(header, Caller::fromHeader);
    return new AgentRequest(http, caller, RequestCost.of(http, caller.agent()));
  }

  public Access accessTo(String gameId) {
    return new Access(
        GameIds.parse(gameId), caller.agentId(), cost, http.getHeader(GatewayHeaders.CUT_TEXT));
  }

  public RequestId id(String route, byte @Nullable [] body) {
    return RequestId.of(http.getHeader(GatewayHeaders.IDEMPOTENCY_KEY), route, body);
  }

  public Query query() {
    return new Query(http);
  }

  /** Whether the gateway has charged a quota. It has not for what may be a contest's game. */
  public boolean hasSlot() {
    return http.getHeader(GatewayHeaders.NEW_GAME) != null;
  }

  /** The id of a new game or exam, which the gateway has charged. A retry brings the same one. */
  public UUID newGameId() {
    String id = http.getHeader(GatewayHeaders.NEW_GAME);
    if (id == null) {
      throw ApiError.of(403, "A new game needs a slot from the gateway.");
    }
    return GameIds.parse(id);
  }
}
