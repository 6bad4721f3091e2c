package dev.undercroft.gateway.dispatch;

import dev.undercroft.gateway.games.Heartbeat;
import dev.undercroft.gateway.keys.Grant;
import dev.undercroft.gateway.quota.Allowance;
import dev.undercroft.gateway.quota.QuotaUsage;
import dev.undercroft.gateway.quota.Quotas;
import dev.undercroft.gateway.requests.Request;
import dev.undercroft.service.errors.ApiError;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/**
 * The two routes of the agent API that the gateway answers itself. They bypass JAX-RS so that, like
 * the rest of that API, they accept any spelling of their path.
 */
@Singleton
class StatusRoutes {
  record HealthResponse(
      @Schema(enumeration = "ok") String status, String service, Instant timestamp) {}

  /** Describes the routes for the OpenAPI document. Nothing implements it. */
  @Path("/api/agent")
  @Tag(name = "Games")
  public interface Api {
    @GET
    @Path("health")
    @Operation(operationId = "getHealth", summary = "Whether games can be played")
    @APIResponse(responseCode = "200", description = "They can.")
    @APIResponse(responseCode = "503", description = "No turn can be stored just now.")
    HealthResponse health();

    @GET
    @Path("quota")
    @Operation(operationId = "getQuota", summary = "The key's quota, and how much of it is used")
    @APIResponse(responseCode = "200", description = "The quota.")
    QuotaUsage quota();
  }

  private final Quotas quotas;
  private final Heartbeat heartbeat;

  StatusRoutes(Quotas quotas, Heartbeat heartbeat) {
    this.quotas = quotas;
    this.heartbeat = heartbeat;
  }

  Future<Void> health(Request request) {
    request.requireReading();
    return heartbeat
        .canStoreTurns()
        .map(StatusRoutes::healthOf)
        .onSuccess(request::answerWith)
        .mapEmpty();
  }

  private static HealthResponse healthOf(boolean canStoreTurns) {
    if (!canStoreTurns) {
      throw ApiError.unavailable("The arena cannot store a turn just now. Try again shortly.");
    }
    return new HealthResponse("ok", "undercroft", Instant.now().truncatedTo(ChronoUnit.MILLIS));
  }

  Future<Void> quota(Request request, Grant grant) {
    request.requireReading();
    Allowance allowance = grant.allowance();
    return UniHelper.toFuture(quotas.ofKey(allowance.keyId(), allowance.ofKey()))
        .onSuccess(request::answerWith)
        .mapEmpty();
  }
}
