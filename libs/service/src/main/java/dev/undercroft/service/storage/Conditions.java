package dev.undercroft.service.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A {@code where} clause of only the filters that were asked for, so that indexes get used. */
public final class Conditions {
  private final StringJoiner clause = new StringJoiner(" and ", " where ", " ").setEmptyValue(" ");
  private final List<Object> arguments = new ArrayList<>();

  public void add(String condition) {
    clause.add("(" + condition + ")");
  }

  /** Each {@code ?} in the condition stands for the one argument. */
  public void add(String condition, Object argument) {
    add(condition.replace("?", placeholder(argument)));
  }

  /** Passes an argument that the statement uses outside the clause. */
  public String placeholder(Object argument) {
    arguments.add(argument);
    return "$" + arguments.size();
  }

  public String where() {
    return clause.toString();
  }

  public Object[] arguments() {
    return arguments.toArray();
  }
}
