package dev.undercroft.openapi;

import io.quarkus.runtime.util.ClassPathUtils;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationValue;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.Index;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.Indexer;

/** The compiled classes that the document is generated from. */
record ApiClasses(IndexView index) {
  static final String PACKAGE = "dev.undercroft";

  /** Every class of the applications and their libraries. */
  static ApiClasses ofApplications() throws IOException {
    return onClassPath(
        type -> !type.name().packagePrefix().equals(ApiClasses.class.getPackageName()));
  }

  /** Resources without any {@link Operation}, such as those under /internal, are left out. */
  static ApiClasses onClassPath(Predicate<ClassInfo> wanted) throws IOException {
    var indexer = new Indexer();
    ClassPathUtils.consumeAsPaths(PACKAGE.replace('.', '/'), folder -> addFolder(indexer, folder));
    List<ClassInfo> classes = new ArrayList<>(indexer.complete().getKnownClasses());
    classes.removeIf(wanted.negate());
    classes.removeIf(
        type -> type.hasAnnotation(Path.class) && !type.hasAnnotation(Operation.class));
    classes.sort(Comparator.comparing(ClassInfo::name));
    return new ApiClasses(indexOf(classes));
  }

  /**
   * The classes that SmallRye would give this schema name. Those that are marked as a schema come
   * first, and the order never depends on the index's.
   */
  List<ClassInfo> named(String schemaName) {
    return index.getKnownClasses().stream()
        .filter(type -> schemaName(type).equals(schemaName))
        .sorted(
            Comparator.comparing((ClassInfo type) -> !type.hasDeclaredAnnotation(Schema.class))
                .thenComparing(ClassInfo::name))
        .toList();
  }

  private static String schemaName(ClassInfo type) {
    AnnotationInstance schema = type.declaredAnnotation(Schema.class);
    AnnotationValue name = schema == null ? null : schema.value("name");
    return name == null ? String.valueOf(type.simpleName()) : name.asString();
  }

  private static Index indexOf(List<ClassInfo> classes) throws IOException {
    var indexer = new Indexer();
    for (ClassInfo type : classes) {
      String file = "/" + type.name().toString('/') + ".class";
      try (InputStream in = ApiClasses.class.getResourceAsStream(file)) {
        indexer.index(in);
      }
    }
    return indexer.complete();
  }

  private static void addFolder(Indexer indexer, java.nio.file.Path folder) {
    try (Stream<java.nio.file.Path> files = Files.walk(folder)) {
      for (var file : files.filter(file -> file.toString().endsWith(".class")).toList()) {
        try (InputStream in = Files.newInputStream(file)) {
          indexer.index(in);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
