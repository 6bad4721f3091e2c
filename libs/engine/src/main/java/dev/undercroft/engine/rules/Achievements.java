package dev.undercroft.engine.rules;

import dev.undercroft.engine.Event;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Achievement;
import dev.undercroft.engine.kinds.Deed;
import java.util.ArrayList;
import java.util.List;

/** The deeds done so far, and the achievements that they have earned. */
final class Achievements {
  final int[] counts;
  final List<Achievement> earned;
  private final List<Achievement> all;
  int points;

  Achievements(Ruleset ruleset) {
    all = ruleset.achievements();
    counts = new int[all.size()];
    earned = new ArrayList<>();
  }

  Achievements(Achievements other) {
    all = other.all;
    counts = other.counts.clone();
    earned = new ArrayList<>(other.earned);
    points = other.points;
  }

  void count(Deed deed, String subject, int times, List<Event> events) {
    for (int i = 0; i < counts.length; i++) {
      Achievement achievement = all.get(i);
      String wanted = achievement.subject();
      if (achievement.deed() == deed
          && counts[i] < achievement.count()
          && (wanted == null || wanted.equals(subject))) {
        counts[i] += times;
        if (counts[i] >= achievement.count()) {
          earned.add(achievement);
          points += achievement.points();
          events.add(new Event.Achieved(achievement));
        }
      }
    }
  }
}
