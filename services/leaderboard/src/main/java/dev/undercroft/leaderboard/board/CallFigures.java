package dev.undercroft.leaderboard.board;

import static dev.undercroft.leaderboard.board.Figures.mean;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a line of a board shows of its calls. */
@Schema(description = "Calls and self-reported tokens a game, and the share of first choices.")
public record CallFigures(
    @Schema(description = "Misses included, over the games that had a call. Null if none had.")
        @Nullable Double callsPerGame,
    @Schema(
            description =
                "Of the calls that were no miss, the share that took the first listed choice, from 0 to 1.")
        @Nullable Double firstChoiceRate,
    @Schema(description = "How many games reported tokens.") int gamesWithTokens,
    @Schema(description = "Self-reported, over those games. Null if there are none.")
        @Nullable Double inputTokensPerGame,
    @Schema(description = "Self-reported, over those games. Null if there are none.")
        @Nullable Double outputTokensPerGame) {
  static CallFigures of(CallTally tally) {
    return new CallFigures(
        mean((double) tally.calls(), tally.callGames()),
        mean((double) tally.firstChoices(), tally.choices()),
        tally.tokenGames(),
        mean(tally.inputTokens(), tally.tokenGames()),
        mean(tally.outputTokens(), tally.tokenGames()));
  }
}
