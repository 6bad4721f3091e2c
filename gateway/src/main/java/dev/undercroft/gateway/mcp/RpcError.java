package dev.undercroft.gateway.mcp;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;

/** A JSON-RPC error that the protocol sends with an HTTP error status. */
record RpcError(int status, int code, String message, @Nullable ObjectNode data) {
  RpcError(int status, int code, String message) {
    this(status, code, message, null);
  }

  /** The answer to the request with this id; a notification has none. */
  ObjectNode answering(@Nullable Object id) {
    ObjectNode answer = JsonNodeFactory.instance.objectNode().put("jsonrpc", "2.0");
    if (id != null) {
      answer.putPOJO("id", id);
    }
    ObjectNode error = answer.putObject("error").put("code", code).put("message", message);
    if (data != null) {
      error.set("data", data);
    }
    return answer;
  }
}
