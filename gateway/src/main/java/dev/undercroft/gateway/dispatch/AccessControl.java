package dev.undercroft.gateway.dispatch;

import dev.undercroft.gateway.accounts.SignUp;
import dev.undercroft.gateway.audit.AuditLog;
import dev.undercroft.gateway.keys.Grant;
import dev.undercroft.gateway.keys.KeyAuthenticator;
import dev.undercroft.gateway.limits.Limits;
import dev.undercroft.gateway.requests.PublicAddress;
import dev.undercroft.gateway.requests.Request;
import dev.undercroft.gateway.routes.Access;
import dev.undercroft.gateway.routes.Limit;
import dev.undercroft.gateway.routes.Route;
import dev.undercroft.gateway.signin.Person;
import dev.undercroft.gateway.signin.TokenAuthenticator;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Checks that the caller has a route's {@link Access}, and counts it against its rate limit. */
@Singleton
class AccessControl {
  private final KeyAuthenticator keys;
  private final TokenAuthenticator tokens;
  private final Limits limits;
  private final PublicAddress address;
  private final SignUp signUp;
  private final AuditLog audit;

  AccessControl(
      KeyAuthenticator keys,
      TokenAuthenticator tokens,
      Limits limits,
      PublicAddress address,
      SignUp signUp,
      AuditLog audit) {
    this.keys = keys;
    this.tokens = tokens;
    this.limits = limits;
    this.address = address;
    this.signUp = signUp;
    this.audit = audit;
  }

  /** Gives the key's grant on a route that needs a key. Fails with, or throws, the refusal. */
  Future<Optional<Grant>> check(Request request, Route route) {
    return switch (route.access()) {
      case KEY -> keys.authenticate(request).map(Optional::of);
      case PLAYER ->
          admit(request, signIn(request).invoke(Person::requirePlayer).call(signUp::enter));
      case ORGANISER ->
          admit(
              request,
              signIn(request)
                  .invoke(Person::requireOrganiser)
                  .call(organiser -> auditChange(organiser, request)));
      case ADMIN ->
          admit(
              request,
              signIn(request)
                  .invoke(Person::requireAdmin)
                  .call(admin -> auditChange(admin, request)));
      case SAME_ORIGIN -> {
        requireSameOrigin(request);
        yield withoutKey();
      }
      case ANYONE -> {
        if (route.counts(Limit.AUDIENCE)) {
          limits.countAudience(request);
        } else {
          limits.countAnonymous(request);
        }
        yield withoutKey();
      }
      // The SecretGuard that all applications share runs next.
      case SECRET -> withoutKey();
    };
  }

  private void requireSameOrigin(Request request) {
    limits.countAnonymous(request);
    address.requireOwnOrigin(request);
  }

  private Uni<Person> signIn(Request request) {
    requireSameOrigin(request);
    return tokens.personOf(request);
  }

  private Uni<Void> auditChange(Person person, Request request) {
    return request.onlyReads() ? Uni.createFrom().voidItem() : audit.record(person, request);
  }

  private static Future<Optional<Grant>> admit(Request request, Uni<Person> signedIn) {
    return UniHelper.toFuture(signedIn.invoke(person -> person.attachTo(request.context())))
        .map(Optional.empty());
  }

  private static Future<Optional<Grant>> withoutKey() {
    return Future.succeededFuture(Optional.empty());
  }
}
