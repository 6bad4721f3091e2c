package dev.undercroft.sessions.levels;

import static java.util.Objects.requireNonNullElse;

import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Lesson;
import dev.undercroft.procgen.level.Levels;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.sessions.RulesetCatalogue;
import dev.undercroft.sessions.contract.NewGame;
import dev.undercroft.sessions.play.GameWorkers;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Judges a level without starting a game. It needs no key, and stores nothing. */
@Path("/api/levels/check")
@Tag(name = "Maps")
public class LevelsResource {
  public record LevelToCheck(
      @Schema(description = "A level file, or a teaching level's name.") String level,
      @Schema(description = "Which level of that file.", minimum = "1")
          @Nullable Integer levelIndex,
      @Schema(description = "The default is `depths`.", maxLength = NewGame.MAX_NAME)
          @Nullable String ruleset) {}

  private final RulesetCatalogue rulesets;
  private final GameWorkers workers;

  LevelsResource(RulesetCatalogue rulesets, GameWorkers workers) {
    this.rulesets = rulesets;
    this.workers = workers;
  }

  @POST
  @Operation(operationId = "checkLevel", summary = "A level's grid, symbols and faults")
  @APIResponse(responseCode = "200", description = "What was found, also for a faulty level.")
  @APIResponse(responseCode = "400", description = "No such ruleset.")
  public Uni<LevelReport> check(@Context HttpServerRequest http, LevelToCheck body) {
    Ruleset ruleset =
        rulesets.named(requireNonNullElse(body.ruleset(), RulesetCatalogue.OF_LEVELS));
    if (ruleset.holdsTrials()) {
      throw ApiError.invalid("ruleset", "has only generated trials, and takes no level");
    }
    String level = Lesson.newest(body.level());
    int index = requireNonNullElse(body.levelIndex(), 1);
    return workers.readLevel(
        level, RequestCost.of(http), () -> LevelReport.of(Levels.inspect(ruleset, level, index)));
  }
}
