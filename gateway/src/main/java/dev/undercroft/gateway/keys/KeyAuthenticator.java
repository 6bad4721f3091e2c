package dev.undercroft.gateway.keys;

import dev.undercroft.gateway.budgets.Payer;
import dev.undercroft.gateway.limits.Limits;
import dev.undercroft.gateway.requests.Bearer;
import dev.undercroft.gateway.requests.Request;
import dev.undercroft.service.errors.ApiError;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Checks a request's key, and counts the request against that key's rate limit. */
@Singleton
public class KeyAuthenticator {
  private final KeyCache keyCache;
  private final TiedKeys tiedKeys;
  private final Limits limits;

  KeyAuthenticator(KeyCache keyCache, TiedKeys tiedKeys, Limits limits) {
    this.keyCache = keyCache;
    this.tiedKeys = tiedKeys;
    this.limits = limits;
  }

  /** Fails with the 401, 403, 429 or 503 to answer. */
  public Future<Grant> authenticate(Request request) {
    return Future.succeededFuture(request).compose(this::find).map(grant -> count(request, grant));
  }

  /** Who pays on a route that needs no key: a key that has been used here, or else the address. */
  public Payer payerOfPublic(Request request) {
    return Optional.ofNullable(Bearer.of(request.http()))
        .flatMap(key -> keyCache.lastWorking(KeySecret.hash(key)))
        .filter(grant -> !grant.guest())
        .map(Grant::payer)
        .orElseGet(() -> Payer.guest(request.address()));
  }

  private Future<Grant> find(Request request) {
    String key = Bearer.of(request.http());
    if (key == null) {
      throw wrongKey(request, "This route needs a key. Send it as `Authorization: Bearer <key>`.");
    }
    String hash = KeySecret.hash(key);
    Grant cached = keyCache.cached(hash);
    if (cached != null) {
      return Future.succeededFuture(cached);
    }
    if (!KeySecret.isWellFormed(key)) {
      throw wrongKey(request, "This is no key. A key is `cra_` and 64 hex digits.");
    }
    return requireRoomToLookUp(request, hash)
        .compose(unused -> UniHelper.toFuture(keyCache.lookUp(hash)))
        .map(found -> found.orElseThrow(() -> wrongKey(request, "This key is unknown here.")));
  }

  private Future<Void> requireRoomToLookUp(Request request, String hash) {
    try {
      if (!keyCache.hasWorked(hash)) {
        limits.requireRoomForWrongKey(request);
      }
      return Future.succeededFuture();
    } catch (ApiError tooMany) {
      // The hashes may arrive on the event loop of another request that asked for them first.
      return Future.fromCompletionStage(
              tiedKeys.include(hash).subscribeAsCompletionStage(),
              request.context().vertx().getOrCreateContext())
          .compose(tied -> tied ? Future.succeededFuture() : Future.failedFuture(tooMany));
    }
  }

  private Grant count(Request request, Grant grant) {
    ApiError refusal = grant.refusal();
    if (refusal != null) {
      limits.countWrongKey(request);
      throw refusal;
    }
    if (grant.guest()) {
      limits.countGuest(request);
    } else {
      limits.countKey(request, grant.allowance().keyId());
    }
    return grant.usedFrom(request.address());
  }

  private ApiError wrongKey(Request request, String message) {
    limits.countWrongKey(request);
    return Grant.unauthorized(message);
  }
}
