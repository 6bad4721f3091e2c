package dev.undercroft.cli.upgrade;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiParameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Compares two sets of jars with japicmp. A class may move from one jar of a set to another. */
final class LibraryChanges {
  private final List<String> found = new ArrayList<>();

  private LibraryChanges() {}

  /** One line for each change that breaks a program compiled against the older jars. */
  static List<String> between(List<Path> older, List<Path> newer) {
    var options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setNoAnnotations(true);
    // The libraries' own dependencies are not compared.
    options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
    LibraryChanges changes = new LibraryChanges();
    new JarArchiveComparator(options)
        .compare(archives(older), archives(newer))
        .forEach(changes::addClass);
    return changes.found;
  }

  private static List<JApiCmpArchive> archives(List<Path> jars) {
    return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "0")).toList();
  }

  private void addClass(JApiClass type) {
    String name = type.getFullyQualifiedName();
    add(name, type);
    if (type.getChangeStatus() != JApiChangeStatus.REMOVED) {
      add(name, type.getSuperclass());
      type.getInterfaces().forEach(implemented -> add(name, implemented));
      type.getFields().forEach(field -> add(name + "." + field.getName(), field));
      Stream.concat(
              type.getConstructors().stream().filter(LibraryChanges::wasVisible),
              type.getMethods().stream())
          .forEach(member -> add(name + "." + signature(member), member));
    }
  }

  /** japicmp applies its access level to methods, but reports constructors of any. */
  private static boolean wasVisible(JApiBehavior member) {
    return member
        .getAccessModifier()
        .getOldModifier()
        .filter(access -> access.getLevel() >= AccessModifier.PROTECTED.getLevel())
        .isPresent();
  }

  private static String signature(JApiBehavior member) {
    List<String> types = member.getParameters().stream().map(JApiParameter::getType).toList();
    return (member.getName() + "(" + String.join(", ", types) + ")").replaceAll("\\w+\\.", "");
  }

  private void add(String place, JApiCompatibility element) {
    for (JApiCompatibilityChange change : element.getCompatibilityChanges()) {
      if (!change.isBinaryCompatible()) {
        found.add(place + ": " + change.getType());
      }
    }
  }
}
