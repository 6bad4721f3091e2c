package dev.undercroft.gateway.accounts;

import dev.undercroft.gateway.requests.Text;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The name that a new key plays under. */
public record KeyName(
    @Schema(
            minLength = 1,
            maxLength = AgentNames.MAX_LENGTH,
            description = "The agent's public name. A new name makes a new agent.")
        String name) {
  public KeyName {
    name = Text.clean(name);
  }
}
