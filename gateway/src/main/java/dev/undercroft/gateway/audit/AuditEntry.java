package dev.undercroft.gateway.audit;

import dev.undercroft.gateway.signin.KeycloakUsers;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * One change that an admin requested.
 *
 * @param subject the account, agent, key or game that the path names
 * @param subjectName the subject's current name, or its agent's, if it is known
 */
public record AuditEntry(
    long id,
    Instant at,
    String admin,
    String method,
    String path,
    @Nullable UUID subject,
    @Nullable String subjectName,
    String body,
    @Schema(description = "That of the request's answer.") @Nullable Integer status) {
  AuditEntry about(KeycloakUsers.@Nullable Profile person) {
    return person == null
        ? this
        : new AuditEntry(id, at, admin, method, path, subject, person.username(), body, status);
  }
}
