package dev.undercroft.ranking;

/** What some games say about an agent's true mean. */
public record Estimate(int games, double mean, Interval interval) {
  public static final int GAMES_TO_BE_RANKED = 10;

  public static Estimate of(Histogram values) {
    return new Estimate(values.size(), values.mean(), ConfidenceSequence.mean(values));
  }

  public boolean provisional() {
    return games < GAMES_TO_BE_RANKED;
  }
}
