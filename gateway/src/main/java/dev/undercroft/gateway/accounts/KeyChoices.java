package dev.undercroft.gateway.accounts;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Track;
import dev.undercroft.gateway.keys.AccountKind;
import dev.undercroft.gateway.requests.Text;
import dev.undercroft.service.bodies.GivenFields;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a key's owner may set. An absent field changes nothing, and null clears one. */
public record KeyChoices(
    @Schema(maxLength = 100) @Nullable String label,
    @Schema(maxLength = 100, description = "For games that name none.") @Nullable String ruleset,
    @Schema(
            enumeration = {"guided", "plain", "bare"},
            description = "For games that name none.")
        @Nullable String track,
    @Schema(description = "Its games are never ranked.") @Nullable Boolean practice,
    @Schema(
            description =
                "A contest's id. While that is open, the key's new games are its dungeons.")
        @Nullable String contest,
    @Schema(hidden = true) GivenFields given) {
  public KeyChoices {
    label = Text.cleanOrNull(label);
    ruleset = Text.cleanOrNull(ruleset);
    track = checked(Text.cleanOrNull(track));
    contest = Text.cleanOrNull(contest);
    if (contest != null && !Ids.isId(contest)) {
      throw ApiError.invalid("contest", "must be the id of a contest");
    }
  }

  public void applyTo(Key key) {
    UUID contestId = contest == null ? null : UUID.fromString(contest);
    boolean retied = given.has("contest") && !Objects.equals(contestId, key.contestId);
    if (key.agent.account.kind == AccountKind.TEAM && (retied || Boolean.FALSE.equals(practice))) {
      throw ApiError.of(409, "A roster's key stays tied to its contest, and is never ranked.");
    }
    if (key.practiceLocked && Boolean.FALSE.equals(practice)) {
      throw ApiError.of(409, "An admin made this a practice key, and only an admin can undo that.");
    }
    key.contestId = retied ? contestId : key.contestId;
    key.ruleset = given.has("ruleset") ? ruleset : key.ruleset;
    key.track = given.has("track") ? track : key.track;
    key.label = given.has("label") ? label : key.label;
    key.practice = practice == null ? key.practice : practice;
  }

  private static @Nullable String checked(@Nullable String track) {
    try {
      return track == null ? null : Track.named(track).word();
    } catch (BadInput unknown) {
      throw ApiError.invalid("track", "must be one of " + Track.words());
    }
  }
}
