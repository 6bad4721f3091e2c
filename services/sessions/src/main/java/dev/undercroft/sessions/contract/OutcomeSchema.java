package dev.undercroft.sessions.contract;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Describes the outcomes that {@code OutcomeJson} writes, for the API document. */
@Schema(
    name = "Outcome",
    oneOf = {
      OutcomeSchema.InProgressOutcome.class,
      OutcomeSchema.CompletedOutcome.class,
      OutcomeSchema.AbandonedOutcome.class
    })
public interface OutcomeSchema {
  /** The name that the same three have in scenes and frames. */
  @Schema(oneOf = {InProgressOutcome.class, CompletedOutcome.class, AbandonedOutcome.class})
  interface SceneOutcome {}

  record InProgressOutcome(@Schema(enumeration = "in_progress") String status) {}

  record CompletedOutcome(
      @Schema(enumeration = "completed") String status,
      @Schema(enumeration = {"victory", "death"}) String result,
      int floor,
      int turns) {}

  record AbandonedOutcome(
      @Schema(enumeration = "abandoned") String status,
      @Schema(enumeration = {"timeout", "disconnected"}) String reason,
      int floor,
      int turns) {}
}
