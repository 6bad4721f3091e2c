package dev.undercroft.sessions.standings;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.undercroft.sessions.contests.ContestPlan;
import dev.undercroft.sessions.contests.ContestTrial;
import dev.undercroft.sessions.contests.Schedule;
import dev.undercroft.sessions.contests.StoredContest;
import dev.undercroft.sessions.contract.GameLinks;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A contest without its standings. */
@JsonInclude(NON_NULL)
public record ContestSummary(
    UUID contestId,
    String title,
    @Schema(
            description = "`closing` lasts for the moment in which open games are timed out.",
            enumeration = {"scheduled", "open", "closing", "closed"})
        String status,
    @Schema(examples = "classic@1") String ruleset,
    @Schema(enumeration = {"guided", "plain", "bare"}) String track,
    @Schema(description = "How many dungeons each entrant gets.") int games,
    @Nullable List<ContestTrial> trials,
    @Schema(enumeration = {"open", "roster"}) String entry,
    Instant opensAt,
    Instant closesAt,
    @Schema(description = "0 if the standings never freeze.") int freezeMinutes,
    @Nullable Instant freezesAt,
    @Schema(description = "Whether the standings are those of `freezesAt`.") boolean frozen,
    @Schema(description = "0 if it does not repeat.") int repeatDays,
    @Schema(description = "Its repeat, which is made when it closes.") @Nullable UUID next,
    int entrants,
    String contestUrl) {

  public static ContestSummary of(StoredContest contest, GameLinks links) {
    ContestPlan plan = contest.plan();
    Schedule schedule = plan.schedule();
    return new ContestSummary(
        contest.id(),
        plan.title(),
        contest.status().word(),
        plan.ruleset(),
        plan.track().word(),
        plan.games(),
        plan.trials().isEmpty() ? null : plan.trials(),
        plan.roster() ? "roster" : "open",
        schedule.opensAt(),
        contest.closesAt(),
        schedule.freezeMinutes(),
        schedule.freezesAt(),
        contest.frozen(),
        schedule.repeatDays(),
        contest.next(),
        contest.entrants(),
        links.contestUrl(contest.id()));
  }
}
