package dev.undercroft.service.bodies;

import java.util.Set;

/**
 * The fields that a body has, even as null. A body record takes one as a component when an absent
 * field means "keep" and null means "clear".
 */
public record GivenFields(Set<String> names) {
  public boolean has(String name) {
    return names.contains(name);
  }
}
