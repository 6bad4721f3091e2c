package dev.undercroft.content;

import dev.undercroft.engine.BadInput;
import java.util.List;

/** One or more faults of a content pack, each with its file and line. */
public final class ContentFaults extends BadInput {
  private static final long serialVersionUID = 1L;

  private final transient List<String> faults;

  ContentFaults(List<String> faults) {
    super(faults.get(0) + (faults.size() > 1 ? " (and " + (faults.size() - 1) + " more)" : ""));
    this.faults = List.copyOf(faults);
  }

  public List<String> faults() {
    return faults;
  }
}
