package dev.undercroft.content;

import dev.undercroft.content.yaml.Value;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The names that a ruleset defines, for checking references to them. */
record Names(String what, Set<String> defined) {
  static Names of(String what, List<Value.Entry> table) {
    return new Names(
        what, table.stream().map(entry -> entry.key().name()).collect(Collectors.toSet()));
  }

  String read(Value reference) {
    if (!defined.contains(reference.name())) {
      throw reference.fault("there is no " + what + " '" + reference.name() + "'");
    }
    return reference.name();
  }
}
