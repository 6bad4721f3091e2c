package dev.undercroft.gateway.requests;

import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpStatusClass;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.util.ReferenceCountUtil;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.impl.ConnectionBase;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Stops reading a connection whose caller sends a request before it has taken the last answer.
 * Vert.x would queue such requests and their answers without limit, and tells none of the queued
 * ones when the connection closes.
 */
public final class PipelinedRequests extends ChannelDuplexHandler {
  private final Queue<Object> held = new ArrayDeque<>();
  private boolean answering = true;

  private PipelinedRequests() {}

  /** Call it before answering a request. It acts on a connection's first. */
  public static void holdBackBehind(HttpServerRequest request) {
    ChannelHandlerContext vertx = ((ConnectionBase) request.connection()).channelHandlerContext();
    if (!vertx.isRemoved() && vertx.pipeline().get(PipelinedRequests.class) == null) {
      vertx.pipeline().addBefore(vertx.name(), null, new PipelinedRequests());
    }
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    if (held.isEmpty() && mayPass(context, message)) {
      pass(context, message);
    } else {
      held.add(message);
      context.channel().config().setAutoRead(false);
    }
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // It is the writer's own promise.
  public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
    if (endsAnAnswer(message)) {
      answering = false;
      resumeSoon(context);
    }
    context.write(message, promise);
  }

  @Override
  public void channelWritabilityChanged(ChannelHandlerContext context) {
    resumeSoon(context);
    context.fireChannelWritabilityChanged();
  }

  @Override
  public void handlerRemoved(ChannelHandlerContext context) {
    held.forEach(ReferenceCountUtil::release);
    held.clear();
  }

  /** Not at once, because Vert.x has yet to finish with the answer that it is writing. */
  private void resumeSoon(ChannelHandlerContext context) {
    if (!held.isEmpty()) {
      context.executor().execute(() -> resume(context));
    }
  }

  private void resume(ChannelHandlerContext context) {
    while (!held.isEmpty() && mayPass(context, held.element())) {
      pass(context, held.remove());
    }
    // Vert.x flushes what it has written during a read only when the read is complete.
    context.fireChannelReadComplete();
    context.channel().config().setAutoRead(held.isEmpty());
  }

  private boolean mayPass(ChannelHandlerContext context, Object message) {
    return !(message instanceof HttpRequest) || (!answering && context.channel().isWritable());
  }

  private void pass(ChannelHandlerContext context, Object message) {
    answering |= message instanceof HttpRequest;
    context.fireChannelRead(message);
  }

  private static boolean endsAnAnswer(Object message) {
    return message instanceof LastHttpContent
        && !(message instanceof HttpResponse head
            && head.status().codeClass() == HttpStatusClass.INFORMATIONAL);
  }
}
