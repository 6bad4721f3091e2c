package dev.undercroft.bots.memory;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A mutable value for each floor. Copies share the values of all floors but the current one, so a
 * value is copied when its floor is entered again.
 */
public final class PerFloor<T> {
  private final Supplier<T> blank;
  private final UnaryOperator<T> copier;
  private Map<Integer, T> left = Map.of();
  private @Nullable T current;
  private int floor;

  public PerFloor(Supplier<T> blank, UnaryOperator<T> copier) {
    this.blank = blank;
    this.copier = copier;
  }

  public PerFloor<T> copy() {
    PerFloor<T> copy = new PerFloor<>(blank, copier);
    copy.left = left;
    copy.floor = floor;
    copy.current = current == null ? null : copier.apply(current);
    return copy;
  }

  /** Makes this floor the current one. */
  public T on(int entered) {
    if (current == null || entered != floor) {
      if (current != null) {
        left = new HashMap<>(left);
        left.put(floor, current);
      }
      T before = left.get(entered);
      current = before == null ? blank.get() : copier.apply(before);
      floor = entered;
    }
    return current;
  }
}
