package dev.undercroft.engine;

/** Whether a game goes on, or how it ended. */
public sealed interface Outcome {
  Outcome IN_PROGRESS = new InProgress();

  record InProgress() implements Outcome {}

  record Ended(Ending ending, int floor, int turns) implements Outcome {}
}
