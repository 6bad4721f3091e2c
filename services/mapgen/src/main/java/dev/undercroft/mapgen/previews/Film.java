package dev.undercroft.mapgen.previews;

import dev.undercroft.procgen.grid.Grid;
import dev.undercroft.procgen.grid.Size;
import java.util.ArrayList;
import java.util.List;

/** Keeps pictures of a map's steps. When there are too many, it drops every other one. */
final class Film extends Deadline {
  /** A larger map's steps would be megabytes. */
  private static final int LARGEST_AREA = 20_000;

  private static final int MOST_STEPS = 80;

  public record Step(String caption, List<String> rows) {}

  private final boolean small;
  private final List<Step> steps = new ArrayList<>();

  Film(Size size) {
    small = size.area() <= LARGEST_AREA;
  }

  @Override
  public boolean wantsSteps() {
    return small;
  }

  @Override
  public void begin() {
    steps.clear();
  }

  @Override
  public void step(String caption, Grid picture) {
    if (steps.size() == MOST_STEPS) {
      for (int i = MOST_STEPS - 2; i > 0; i -= 2) {
        steps.remove(i);
      }
    }
    if (small) {
      steps.add(new Step(caption, picture.rows()));
    }
  }

  List<Step> steps() {
    return List.copyOf(steps);
  }
}
