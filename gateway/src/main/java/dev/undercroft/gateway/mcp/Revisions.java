package dev.undercroft.gateway.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpSchema.ErrorCodes;
import io.vertx.core.MultiMap;
import java.time.Duration;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The protocol's revisions. The SDK implements those that open with {@code initialize}. This adds
 * 2026-07-28, which has no handshake: each request names its revision, and repeats it, its method
 * and its tool in headers.
 */
final class Revisions {
  static final String DISCOVER = "server/discover";

  private static final String STATELESS = "2026-07-28";
  private static final Set<String> STATELESS_METHODS =
      Set.of(DISCOVER, McpSchema.METHOD_TOOLS_LIST, McpSchema.METHOD_TOOLS_CALL);
  private static final String VERSION_HEADER = "MCP-Protocol-Version";
  private static final String VERSION = "io.modelcontextprotocol/protocolVersion";
  private static final String CLIENT_CAPABILITIES = "io.modelcontextprotocol/clientCapabilities";
  private static final String SERVER_INFO = "io.modelcontextprotocol/serverInfo";
  private static final int HEADER_MISMATCH = -32020;
  private static final int UNSUPPORTED_VERSION = -32022;

  /** How long a client may keep the list of tools, which changes only with an upgrade. */
  private static final Duration CACHED_FOR = Duration.ofMinutes(10);

  private final List<String> supported;
  private final JsonNode serverInfo;

  Revisions(List<String> ofTheSdk, JsonNode serverInfo) {
    this.supported =
        Stream.concat(Stream.of(STATELESS), ofTheSdk.stream())
            .sorted(Comparator.reverseOrder())
            .toList();
    this.serverInfo = serverInfo;
  }

  /** Newest first. */
  List<String> supported() {
    return supported;
  }

  static boolean isStateless(MultiMap headers) {
    return STATELESS.equals(headers.get(VERSION_HEADER));
  }

  /** The earliest revisions send no version header. */
  Optional<RpcError> checkVersion(MultiMap headers) {
    String version = headers.get(VERSION_HEADER);
    if (version == null || supported.contains(version)) {
      return Optional.empty();
    }
    ObjectNode data = JsonNodeFactory.instance.objectNode().put("requested", version);
    supported.forEach(data.putArray("supported")::add);
    String message = VERSION_HEADER + " must be one of " + String.join(", ", supported);
    return Optional.of(new RpcError(400, UNSUPPORTED_VERSION, message, data));
  }

  Optional<RpcError> checkRequest(MultiMap headers, String method, JsonNode params) {
    JsonNode meta = params.path("_meta");
    if (meta.path(VERSION).isTextual()
        && !meta.path(VERSION).textValue().equals(headers.get(VERSION_HEADER))) {
      return mismatch(VERSION_HEADER, "the version in _meta");
    }
    if (!isStateless(headers)) {
      return checkVersion(headers);
    }
    if (!meta.path(VERSION).isTextual() || !meta.path(CLIENT_CAPABILITIES).isObject()) {
      String message = "params._meta must have " + VERSION + " and " + CLIENT_CAPABILITIES + ".";
      return Optional.of(new RpcError(400, ErrorCodes.INVALID_PARAMS, message));
    }
    if (!method.equals(headers.get("Mcp-Method"))) {
      return mismatch("Mcp-Method", "the request's method");
    }
    if (!STATELESS_METHODS.contains(method)) {
      String message = "The methods are server/discover, tools/list and tools/call.";
      return Optional.of(new RpcError(404, ErrorCodes.METHOD_NOT_FOUND, message));
    }
    if (method.equals(McpSchema.METHOD_TOOLS_CALL)
        && !headerForms(params.path("name").asText())
            .anyMatch(headers.getAll("Mcp-Name")::contains)) {
      return mismatch("Mcp-Name", "the tool's name");
    }
    return Optional.empty();
  }

  /** Adds the fields that the stateless revision requires of this method's result. */
  ObjectNode completed(String method, ObjectNode result) {
    result.put("resultType", "complete").withObjectProperty("_meta").set(SERVER_INFO, serverInfo);
    if (!method.equals(McpSchema.METHOD_TOOLS_CALL)) {
      result.put("ttlMs", CACHED_FOR.toMillis()).put("cacheScope", "public");
    }
    return result;
  }

  /** A name goes in a header as it is, or in Base64. */
  private static Stream<String> headerForms(String name) {
    return Stream.of(
        name, "=?base64?" + Base64.getEncoder().encodeToString(name.getBytes(UTF_8)) + "?=");
  }

  private static Optional<RpcError> mismatch(String header, String what) {
    return Optional.of(
        new RpcError(400, HEADER_MISMATCH, "The " + header + " header must be " + what + "."));
  }
}
