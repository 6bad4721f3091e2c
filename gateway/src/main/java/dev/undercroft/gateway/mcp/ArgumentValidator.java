package dev.undercroft.gateway.mcp;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.modelcontextprotocol.json.schema.jackson2.DefaultJsonSchemaValidator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Validates only the start of a long list. The SDK would describe every faulty item, in megabytes,
 * and sessions names the first among the rest.
 */
final class ArgumentValidator extends DefaultJsonSchemaValidator {
  private static final int ITEMS_VALIDATED = 20;

  ArgumentValidator(ObjectMapper mapper) {
    super(mapper);
  }

  @Override
  public ValidationResponse validate(Map<String, Object> schema, Object content) {
    if (!(content instanceof Map<?, ?> arguments)) {
      return super.validate(schema, content);
    }
    Map<Object, Object> shortened = new LinkedHashMap<>(arguments);
    shortened.replaceAll(
        (name, value) ->
            value instanceof List<?> list ? list.stream().limit(ITEMS_VALIDATED).toList() : value);
    return super.validate(schema, shortened);
  }
}
