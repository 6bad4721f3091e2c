package dev.undercroft.mapgen.previews;

import dev.undercroft.procgen.grid.Grid;
import dev.undercroft.procgen.grid.Size;
import dev.undercroft.service.costs.RequestCost;
import java.util.ArrayList;
import java.util.List;

/** Keeps pictures of a map's steps. When there are too many, it drops every other one. */
final class StepRecorder extends Deadline {
  /** A larger map's steps would be megabytes. */
  private static final int MAX_AREA = 20_000;

  private static final int MAX_STEPS = 80;

  public record MapStep(String caption, List<String> rows) {}

  private final boolean small;
  private final List<MapStep> steps = new ArrayList<>();

  StepRecorder(Size size, RequestCost cost) {
    super(cost);
    small = size.area() <= MAX_AREA;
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
    if (steps.size() == MAX_STEPS) {
      for (int i = MAX_STEPS - 2; i > 0; i -= 2) {
        steps.remove(i);
      }
    }
    if (small) {
      steps.add(new MapStep(caption, picture.rows()));
    }
  }

  List<MapStep> steps() {
    return List.copyOf(steps);
  }
}
