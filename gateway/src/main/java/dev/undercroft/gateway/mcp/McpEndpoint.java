package dev.undercroft.gateway.mcp;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.gateway.budgets.Budgets;
import dev.undercroft.gateway.games.Games;
import dev.undercroft.gateway.keys.Grant;
import dev.undercroft.gateway.requests.PublicAddress;
import dev.undercroft.gateway.requests.Request;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.JsonBodies;
import io.modelcontextprotocol.common.McpTransportContext;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.jackson2.JacksonMcpJsonMapper;
import io.modelcontextprotocol.json.schema.jackson2.DefaultJsonSchemaValidator;
import io.modelcontextprotocol.server.McpServer;
import io.modelcontextprotocol.server.McpStatelessServerHandler;
import io.modelcontextprotocol.spec.McpError;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpSchema.ErrorCodes;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCRequest;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCResponse;
import io.modelcontextprotocol.spec.McpSchema.JSONRPCResponse.JSONRPCError;
import io.modelcontextprotocol.spec.McpStatelessServerTransport;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * MCP's streamable HTTP, without sessions or streams: each POST is answered with JSON, so any
 * replica of the gateway can take any request.
 */
@Singleton
public class McpEndpoint {

  private static final String INSTRUCTIONS =
      "Undercroft is a turn-based roguelike. Read `rules` once, start with `new_game`, then call `act` with one of the listed choices until the game is over. Then `review` tells you what to do better. To be rated on short puzzles instead, start with `new_exam`.";
  private static final McpSchema.Implementation SERVER =
      McpSchema.Implementation.builder("undercroft", "0.1.0").build();
  private static final McpSchema.ServerCapabilities CAPABILITIES =
      McpSchema.ServerCapabilities.builder().tools(false).build();

  /** A longer message could hold up the event loop while it is read and validated. */
  private static final int SHORT_MESSAGE = 2048;

  private final ObjectMapper mapper = JsonBodies.mapper(JsonBodies.MAX_TOKENS_OF_FIELDS);
  private final McpJsonMapper json = new JacksonMcpJsonMapper(mapper);
  private final Transport transport = new Transport();
  private final Revisions revisions =
      new Revisions(transport.protocolVersions(), mapper.valueToTree(SERVER));

  private final PublicAddress address;
  private final Games games;
  private final Budgets budgets;

  McpEndpoint(PublicAddress address, Games games, Budgets budgets) {
    this.address = address;
    this.games = games;
    this.budgets = budgets;
    McpServer.async(transport)
        .serverInfo(SERVER)
        .instructions(INSTRUCTIONS)
        .capabilities(CAPABILITIES)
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
    var calls =
        new GameCalls(games, grant, request.id(), request.context().vertx().getOrCreateContext());
    return request.body().length() <= SHORT_MESSAGE
        ? answer(request, calls)
        : budgets.compute(grant.payer(), () -> answer(request, calls)).compose(rest -> rest);
  }

  private Future<Void> answer(Request request, GameCalls calls) {
    MultiMap headers = request.http().headers();
    Message read = Message.read(request.body().getBytes(), json);
    if (!(read.rpc() instanceof JSONRPCRequest message)) {
      return revisions
          .checkVersion(headers)
          .map(error -> refuse(request, error, null))
          .orElseGet(() -> request.response().setStatusCode(202).end().otherwiseEmpty());
    }
    // The SDK takes it for granted that a request which needs parameters has some.
    JsonNode params = mapper.valueToTree(Objects.requireNonNullElse(message.params(), Map.of()));
    Optional<RpcError> refused = revisions.checkRequest(headers, message.method(), params);
    if (refused.isPresent()) {
      return refuse(request, refused.get(), message.id());
    }
    Map<String, Object> forTools = new HashMap<>(Map.of(Tools.CALLS, calls));
    read.longList().ifPresent(list -> forTools.put(Tools.ACTIONS, list));
    McpTransportContext context = McpTransportContext.create(forTools);
    Mono<JSONRPCResponse> response =
        Revisions.isStateless(headers)
            ? handleStateless(message, params, context)
            : handle(message, params, context);
    return Future.fromCompletionStage(response.toFuture(), calls.eventLoop())
        .onSuccess(request::answerWith)
        .mapEmpty();
  }

  private Mono<JSONRPCResponse> handleStateless(
      JSONRPCRequest message, JsonNode params, McpTransportContext context) {
    Mono<JSONRPCResponse> response =
        message.method().equals(Revisions.DISCOVER)
            ? Mono.just(JSONRPCResponse.result(message.id(), discovery()))
            : handle(message, params, context);
    return response.map(
        answer ->
            answer.error() != null
                ? answer
                : JSONRPCResponse.result(
                    message.id(),
                    revisions.completed(message.method(), mapper.valueToTree(answer.result()))));
  }

  private Map<String, Object> discovery() {
    return Map.of(
        "supportedVersions", revisions.supported(),
        "capabilities", CAPABILITIES,
        "instructions", INSTRUCTIONS);
  }

  private Mono<JSONRPCResponse> handle(
      JSONRPCRequest message, JsonNode params, McpTransportContext context) {
    if (message.method().equals(McpSchema.METHOD_TOOLS_CALL)) {
      Tools.normaliseArguments(params);
    }
    var normalised = new JSONRPCRequest(message.jsonrpc(), message.method(), message.id(), params);
    JSONRPCResponse unreadable =
        JSONRPCResponse.error(
            message.id(),
            new JSONRPCError(ErrorCodes.INVALID_PARAMS, "The parameters cannot be read."));
    return Mono.defer(() -> requireNonNull(transport.handler).handleRequest(context, normalised))
        .onErrorResume(
            McpError.class,
            refused -> Mono.just(JSONRPCResponse.error(message.id(), refused.getJsonRpcError())))
        .onErrorReturn(IllegalArgumentException.class, unreadable)
        // Tools report their own failures, so the SDK's "internal" one is a failed parse.
        .map(
            answer ->
                answer.error() != null && answer.error().code() == ErrorCodes.INTERNAL_ERROR
                    ? unreadable
                    : answer);
  }

  private static Future<Void> refuse(Request request, RpcError error, @Nullable Object id) {
    request.response().setStatusCode(error.status());
    request.answerWith(error.answering(id));
    return Future.succeededFuture();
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
