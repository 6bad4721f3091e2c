package dev.undercroft.gateway.signin;

import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.service.identity.Organiser;
import io.vertx.ext.web.RoutingContext;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The signed-in person that a valid token identifies.
 *
 * @param id the Keycloak user's, and so the account's
 */
public record Person(
    UUID id,
    String username,
    @Nullable String email,
    boolean player,
    boolean organiser,
    boolean admin) {
  private static final String ATTRIBUTE = "undercroft.person";

  /** The person whom the dispatcher authenticated. */
  public static Person of(RoutingContext request) {
    return Objects.requireNonNull(request.get(ATTRIBUTE));
  }

  public void attachTo(RoutingContext request) {
    request.put(ATTRIBUTE, this);
  }

  public KeycloakUsers.Profile profile() {
    return new KeycloakUsers.Profile(username, email, admin, organiser);
  }

  public void requirePlayer() {
    if (!player) {
      throw ApiError.of(403, "This route needs the player role.");
    }
  }

  /** The value of {@link GatewayHeaders#ORGANISER}. */
  public String organiserHeader() {
    return new Organiser(id, admin).toHeader();
  }

  public void requireOrganiser() {
    if (!organiser && !admin) {
      throw ApiError.of(403, "This route needs the organiser role. An admin can grant it.");
    }
  }

  public void requireAdmin() {
    if (!admin) {
      throw ApiError.of(403, "This route needs the admin role.");
    }
  }
}
