package dev.undercroft.events;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An event as bytes: {@code {"version": 1, "event": {"type": …}}}. Unknown fields are ignored, so a
 * field may be added within a version.
 */
public final class EventCodec {
  static final int VERSION = 1;

  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .addModule(new JavaTimeModule())
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .build();

  private static final ClassValue<RecordComponent[]> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return type.getRecordComponents();
        }
      };

  record Envelope(int version, Event event) {}

  private EventCodec() {}

  public static byte[] encode(Event event) {
    try {
      return JSON.writeValueAsBytes(new Envelope(VERSION, event));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Throws {@link BadInput} for anything but a whole event of a known version. */
  public static Event decode(byte @Nullable [] bytes) {
    Envelope envelope;
    try {
      envelope = bytes == null ? null : JSON.readValue(bytes, Envelope.class);
    } catch (IOException e) {
      // Jackson's own message may quote the record, and a record may hold a secret seed.
      throw new BadInput("the record is not an event (" + e.getClass().getSimpleName() + ")");
    }
    if (envelope == null) {
      throw new BadInput("the record is empty");
    }
    if (envelope.version() != VERSION) {
      throw new BadInput("the event has version " + envelope.version() + ", not " + VERSION);
    }
    requireComplete(envelope);
    return envelope.event();
  }

  /** Jackson leaves an absent field null, whatever its type says. */
  private static void requireComplete(Record value) {
    for (RecordComponent component : COMPONENTS.get(value.getClass())) {
      Object field = read(component, value);
      if (field instanceof Record nested) {
        requireComplete(nested);
      } else if (field instanceof List<?> parts) {
        for (Object part : parts) {
          if (!(part instanceof Record nested)) {
            throw new BadInput("the event has a gap in its " + component.getName());
          }
          requireComplete(nested);
        }
      } else if (field == null
          && !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
        throw new BadInput("the event has no " + component.getName());
      }
    }
  }

  private static @Nullable Object read(RecordComponent component, Record value) {
    try {
      return component.getAccessor().invoke(value);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
