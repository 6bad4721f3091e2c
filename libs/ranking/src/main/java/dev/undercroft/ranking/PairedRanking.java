package dev.undercroft.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Ranks entrants who all had the same dungeons. Two entrants are compared dungeon by dungeon, which
 * takes the dungeons' luck out of their difference.
 */
public final class PairedRanking {
  /** One entrant's mean score minus another's, with its 95% interval. */
  public record PairedDifference(double mean, double low, double high) {}

  /**
   * An entrant's place.
   *
   * @param rank from 1, and shared by equal totals
   * @param scores one for each dungeon
   */
  public record Place<T>(T entrant, int rank, List<Integer> scores) {
    public int total() {
      return scores.stream().mapToInt(Integer::intValue).sum();
    }

    public double mean() {
      return (double) total() / scores.size();
    }
  }

  private PairedRanking() {}

  /** Best first. Ties keep the order given. */
  public static <T> List<Place<T>> of(List<T> entrants, Function<T, List<Integer>> scoresOf) {
    List<Place<T>> sorted =
        entrants.stream()
            .map(entrant -> new Place<>(entrant, 0, scoresOf.apply(entrant)))
            .sorted(Comparator.comparingInt(place -> -place.total()))
            .toList();
    List<Place<T>> places = new ArrayList<>();
    int rank = 1;
    for (Place<T> place : sorted) {
      if (place.total() < sorted.get(rank - 1).total()) {
        rank = places.size() + 1;
      }
      places.add(new Place<>(place.entrant(), rank, place.scores()));
    }
    return places;
  }

  /** Empty for the leader, and with one dungeon. */
  public static <T> Optional<PairedDifference> behindLeader(List<Place<T>> places, int index) {
    return index == 0 ? Optional.empty() : lead(places.get(0), places.get(index));
  }

  /** Empty for the last, and with one dungeon. */
  public static <T> Optional<PairedDifference> aheadOfNext(List<Place<T>> places, int index) {
    return index == places.size() - 1
        ? Optional.empty()
        : lead(places.get(index), places.get(index + 1));
  }

  /** The number of dungeons was fixed beforehand, so Student's interval is fair. */
  private static Optional<PairedDifference> lead(Place<?> ahead, Place<?> behind) {
    int dungeons = ahead.scores().size();
    if (dungeons < 2) {
      return Optional.empty();
    }
    int[] leads =
        IntStream.range(0, dungeons)
            .map(i -> ahead.scores().get(i) - behind.scores().get(i))
            .toArray();
    Histogram differences = Histogram.ofDifferences(leads);
    Interval interval = Student.boundedMean(differences);
    return Optional.of(new PairedDifference(differences.mean(), interval.low(), interval.high()));
  }
}
