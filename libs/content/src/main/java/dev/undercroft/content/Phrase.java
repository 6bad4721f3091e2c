package dev.undercroft.content;

import dev.undercroft.content.yaml.Fields;
import dev.undercroft.content.yaml.Value;
import java.util.List;

/** An effect or behaviour as written: {@code steals}, or {@code {shoots: 5, reload: 2}}. */
record Phrase<V extends Enum<V>>(V verb, Value word, Fields fields) {
  static <V extends Enum<V>> Phrase<V> of(Value value, Class<V> verbs, String what) {
    if (value.isScalar()) {
      return new Phrase<>(value.choice(verbs, what), value, new Fields(value, List.of()));
    }
    List<Value.Entry> entries = value.entries();
    if (entries.isEmpty()) {
      throw value.fault("the " + what + " is empty");
    }
    Value word = entries.get(0).key();
    Fields fields = value.fields();
    fields.required(word.text());
    return new Phrase<>(word.choice(verbs, what), word, fields);
  }

  Value argument() {
    return fields
        .optional(word.text())
        .orElseThrow(() -> word.fault("'" + word.text() + "' needs a value"));
  }
}
