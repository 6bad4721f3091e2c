package dev.undercroft.gateway.contests;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.undercroft.gateway.accounts.AgentNames;
import dev.undercroft.gateway.keys.KeySecret;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A team of a roster. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Team(
    UUID teamId,
    String name,
    @Schema(description = "The key's last digits. A preview's new team has none.")
        @Nullable String hint,
    @Schema(description = "The secret, only in the answer that makes it.") @Nullable String key,
    @Schema(description = "Its line in the roster that was just sent.") @Nullable Integer line) {

  /** The id follows from the contest and the name, so no repeated upload adds a team twice. */
  static Team named(UUID contestId, RosterFile.Entry entry) {
    byte[] identity = (contestId + AgentNames.folded(entry.name())).getBytes(UTF_8);
    return new Team(UUID.nameUUIDFromBytes(identity), entry.name(), null, null, entry.line());
  }

  Team withNewKey() {
    String secret = KeySecret.generate();
    return new Team(teamId, name, KeySecret.hint(secret), secret, line);
  }

  /** This line's team as it is stored, with the spelling that it first had. */
  Team as(Team stored) {
    return new Team(teamId, stored.name, stored.hint, stored.key, line);
  }
}
