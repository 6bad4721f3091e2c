package dev.undercroft.content.yaml;

import dev.undercroft.engine.BadInput;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/** One YAML value. Asking for what it is not gives an error with its file and line. */
public final class Value {
  private static final int MAX_NESTING = 20;
  private static final int MAX_VALUES = 200_000;
  private static final int MAX_TEXT = 500;
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*+(?:-[a-z0-9]++)*+");
  private static final int MAX_NAME = 40;

  private final String file;
  private final String label;
  private final Node node;

  private Value(String file, String label, Node node) {
    this.file = file;
    this.label = label;
    this.node = node;
  }

  /** The file's one document; null if it holds only comments. */
  public static @Nullable Value parse(String file, String text) {
    LoaderOptions limits = new LoaderOptions();
    limits.setNestingDepthLimit(MAX_NESTING);
    limits.setMaxAliasesForCollections(MAX_VALUES);
    try {
      Node root = new Yaml(limits).compose(new StringReader(text));
      if (root == null) {
        return null;
      }
      Value document = new Value(file, "the file", root);
      document.measure(root, 0, 0);
      return document;
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 1 : e.getProblemMark().getLine() + 1;
      throw new BadInput(file + ":" + line + ": not YAML: " + oneLine(e.getProblem()));
    } catch (ReaderException e) {
      int at = Math.max(0, text.indexOf(e.getCodePoint()));
      long line = text.substring(0, at).chars().filter(c -> c == '\n').count() + 1;
      throw new BadInput(file + ":" + line + ": not YAML: it holds a control character");
    } catch (YAMLException | IllegalArgumentException e) {
      throw new BadInput(file + ":1: not YAML: " + oneLine(e.getMessage()));
    }
  }

  /** Such as {@code monsters.yaml:12}. */
  public String place() {
    return file + ":" + (node.getStartMark().getLine() + 1);
  }

  public BadInput fault(String cause) {
    return new BadInput(place() + ": " + oneLine(cause));
  }

  public boolean isScalar() {
    return node instanceof ScalarNode;
  }

  public boolean isMapping() {
    return node instanceof MappingNode;
  }

  public String text() {
    if (!(node instanceof ScalarNode scalar)) {
      throw fault(label + " must be a single value");
    }
    if (scalar.getValue().length() > MAX_TEXT) {
      throw fault(label + " is longer than " + MAX_TEXT + " characters");
    }
    return scalar.getValue().strip();
  }

  /** In lower case with hyphens, however it was written. */
  public String name() {
    String name = text().toLowerCase(Locale.ROOT).replaceAll("[ _]+", "-");
    if (name.length() > MAX_NAME || !NAME.matcher(name).matches()) {
      throw fault(
          "'" + text() + "' is no name: use up to " + MAX_NAME + " letters, digits and hyphens");
    }
    return name;
  }

  public int number(int least, int most) {
    String text = text();
    if (!text.matches("-?\\d{1,9}")
        || Integer.parseInt(text) < least
        || Integer.parseInt(text) > most) {
      throw fault(
          label + " must be a whole number from " + least + " to " + most + ", not '" + text + "'");
    }
    return Integer.parseInt(text);
  }

  public boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> throw fault(label + " must be true or false, not '" + text() + "'");
    };
  }

  public <E extends Enum<E>> E choice(Class<E> kind) {
    return choice(kind, label);
  }

  public <E extends Enum<E>> E choice(Class<E> kind, String what) {
    List<String> words = new ArrayList<>();
    for (E constant : kind.getEnumConstants()) {
      if (plain(constant.name()).equals(plain(text()))) {
        return constant;
      }
      words.add(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    throw fault("unknown " + what + " '" + text() + "'; use " + String.join(", ", words));
  }

  /** A lone value counts as a list of one. */
  public List<Value> list() {
    if (node instanceof SequenceNode sequence) {
      return sequence.getValue().stream().map(entry -> new Value(file, label, entry)).toList();
    }
    return node.getTag().equals(Tag.NULL) ? List.of() : List.of(this);
  }

  /** A key and its value. */
  public record Entry(Value key, Value value) {}

  public List<Entry> entries() {
    if (node instanceof ScalarNode && node.getTag().equals(Tag.NULL)) {
      return List.of();
    }
    if (!(node instanceof MappingNode mapping)) {
      throw fault(label + " must hold 'name: value' pairs");
    }
    List<Entry> entries = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    for (NodeTuple pair : mapping.getValue()) {
      Value key = new Value(file, "a key", pair.getKeyNode());
      if (!keys.add(plain(key.text()))) {
        throw key.fault("'" + key.text() + "' is given twice");
      }
      entries.add(new Entry(key, new Value(file, key.text(), pair.getValueNode())));
    }
    return entries;
  }

  public Fields fields() {
    return new Fields(this, entries());
  }

  /** Keys and choices match whatever their letter case, hyphens and underscores. */
  public static String plain(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }

  /** Counts with aliases spelled out, since they can make a small file huge or endless. */
  private int measure(Node part, int depth, int before) {
    if (depth > MAX_NESTING || before > MAX_VALUES) {
      throw fault(
          "the file nests deeper than " + MAX_NESTING + " or holds over " + MAX_VALUES + " values");
    }
    int count = before + 1;
    if (part instanceof SequenceNode sequence) {
      for (Node entry : sequence.getValue()) {
        count = measure(entry, depth + 1, count);
      }
    } else if (part instanceof MappingNode mapping) {
      for (NodeTuple pair : mapping.getValue()) {
        count = measure(pair.getValueNode(), depth + 1, count);
      }
    }
    return count;
  }

  private static String oneLine(@Nullable String text) {
    return String.valueOf(text).replaceAll("[\\s\\p{Cntrl}]+", " ");
  }
}
