package dev.undercroft.engine;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** A dungeon's floors, each made when it is first asked for, from the top down. */
public final class FloorsOnDemand extends AbstractList<FloorMap> {
  private final int count;
  private final Function<List<FloorMap>, FloorMap> next;
  private final List<FloorMap> made = new ArrayList<>();

  /** The function is given the floors above, and must depend on nothing that can change. */
  public FloorsOnDemand(int count, Function<List<FloorMap>, FloorMap> next) {
    this.count = count;
    this.next = next;
  }

  @Override
  public synchronized FloorMap get(int index) {
    Objects.checkIndex(index, count);
    while (made.size() <= index) {
      made.add(next.apply(List.copyOf(made)));
    }
    return made.get(index);
  }

  @Override
  public int size() {
    return count;
  }
}
