package dev.undercroft.gateway.mcp;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.gateway.games.Games;
import dev.undercroft.gateway.keys.Grant;
import dev.undercroft.gateway.requests.PublicAddress;
import dev.undercroft.gateway.requests.Request;
import dev.undercroft.service.errors.ApiError;
import io.modelcontextprotocol.common.McpTransportContext;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.jackson2.JacksonMcpJsonMapper;
import io.modelcontextprotocol.json.schema.jackson2.DefaultJsonSchemaValidator;
import io.modelcontextprotocol.server.McpServer;
import io.modelcontextprotocol.server.McpStatelessServerHandler;
import io.modelcontextprotocol.spec.McpError;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCResponse;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCResponse.JSONRPCError;
import io.modelcontextprotocol.spec.McpStatelessServerTransport;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * MCP's streamable HTTP, without sessions or streams: each POST is answered with JSON, so any
 * replica of the gateway can take any request.
 */
@Singleton
public class McpEndpoint {

  private static final String INSTRUCTIONS =
      "Undercroft is a turn-based roguelike. Read `rules` once, start with `new_game`, then call `act` with one of the listed choices until the game is over.";
  private static final int INVALID_PARAMETERS = -32602;
  private static final int INTERNAL_ERROR = -32603;

  private final ObjectMapper mapper = new ObjectMapper();
  private final McpJsonMapper json = new JacksonMcpJsonMapper(mapper);
  private final Transport transport = new Transport();

  private final PublicAddress address;
  private final Games games;

  McpEndpoint(PublicAddress address, Games games) {

    this.address = address;
    this.games = games;
    McpServer.async(transport)
        .serverInfo("undercroft", "0.1.0")
        .instructions(INSTRUCTIONS)
        .capabilities(McpSchema.ServerCapabilities.builder().tools(false).build())
        .jsonMapper(json)
        .jsonSchemaValidator(new DefaultJsonSchemaValidator(mapper))
        .tools(Tools.all())
        .build();
  }

  public Future<Void> serve(Request request, Grant grant) {
    address.requireOwnOrigin(request);
    if (!request.is(HttpMethod.POST)) {
      throw ApiError.of(405, "Send MCP messages by POST; this server opens no stream.")
          .header("Allow", "POST");
    }
    String version = request.http().getHeader("MCP-Protocol-Version");
    if (version != null && !transport.protocolVersions().contains(version)) {
      throw ApiError.invalid(
          "MCP-Protocol-Version",
          "must be one of " + String.join(", ", transport.protocolVersions()));
    }
    if (!(read(request.body()) instanceof McpSchema.JSONRPCRequest message)) {
      return request.response().setStatusCode(202).end();
    }
    var calls = new GameCalls(games, grant, request.id());
    McpTransportContext context = McpTransportContext.create(Map.of(Tools.CALLS, calls));
    JSONRPCResponse unreadable =
        JSONRPCResponse.error(
            message.id(), new JSONRPCError(INVALID_PARAMETERS, "The parameters cannot be read."));
    Mono<JSONRPCResponse> response =
        Mono.defer(
                () ->
                    requireNonNull(transport.handler)
                        .handleRequest(context, withParameters(message)))
            .onErrorResume(
                McpError.class,
                refused ->
                    Mono.just(JSONRPCResponse.error(message.id(), refused.getJsonRpcError())))
            .onErrorReturn(IllegalArgumentException.class, unreadable)
            // Tools report their own failures, so the SDK's "internal" one is a failed parse.
            .map(
                answer ->
                    answer.error() != null && answer.error().code() == INTERNAL_ERROR
                        ? unreadable
                        : answer);
    return Future.fromCompletionStage(
            response.toFuture(), request.context().vertx().getOrCreateContext())
        .onSuccess(request::answerWith)
        .mapEmpty();
  }

  /** The SDK takes it for granted that a request which needs parameters has some. */
  private static McpSchema.JSONRPCRequest withParameters(McpSchema.JSONRPCRequest request) {
    return new McpSchema.JSONRPCRequest(
        request.jsonrpc(),
        request.method(),
        request.id(),
        Objects.requireNonNullElse(request.params(), Map.of()));
  }

  private McpSchema.JSONRPCMessage read(Buffer body) {
    try {
      return McpSchema.deserializeJsonRpcMessage(json, body.toString());
    } catch (IOException | RuntimeException unreadable) {
      throw ApiError.invalid("body", "must be one JSON-RPC 2.0 message");
    }
  }

  /** The SDK hands its handler to a transport; the gateway does the rest of a transport's work. */
  private static final class Transport implements McpStatelessServerTransport {
    private @Nullable McpStatelessServerHandler handler;

    @Override
    public void setMcpHandler(McpStatelessServerHandler handler) {
      this.handler = handler;
    }

    @Override
    public Mono<Void> closeGracefully() {
      return Mono.empty();
    }
  }
}
