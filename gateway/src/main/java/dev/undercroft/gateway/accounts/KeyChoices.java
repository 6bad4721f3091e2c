package dev.undercroft.gateway.accounts;

import dev.undercroft.gateway.requests.Text;
import dev.undercroft.service.bodies.GivenFields;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a key's owner may set. An absent field changes nothing, and null clears one. */
public record KeyChoices(
    @Schema(maxLength = 100) @Nullable String label,
    @Schema(maxLength = 100, description = "For games that name none.") @Nullable String ruleset,
    @Schema(description = "Its games are never ranked.") @Nullable Boolean practice,
    @Schema(hidden = true) GivenFields given) {
  public KeyChoices {
    label = Text.cleanOrNull(label);
    ruleset = Text.cleanOrNull(ruleset);
  }

  public void applyTo(Key key) {
    key.ruleset = given.has("ruleset") ? ruleset : key.ruleset;
    key.label = given.has("label") ? label : key.label;
    key.practice = practice == null ? key.practice : practice;
  }
}
