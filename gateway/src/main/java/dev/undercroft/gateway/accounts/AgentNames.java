package dev.undercroft.gateway.accounts;

import dev.undercroft.gateway.keys.PublicNames;
import dev.undercroft.gateway.requests.Target;
import dev.undercroft.service.errors.ApiError;
import io.smallrye.mutiny.Uni;
import java.text.Normalizer;
import java.util.UUID;
import java.util.regex.Pattern;

/** Agents' names are public, and unique in any letter case. */
public final class AgentNames {
  public static final int MAX_LENGTH = 64;

  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Cf}&&[^\\u200C\\u200D]]");
  private static final Pattern MAIL_ADDRESS = Pattern.compile("\\S@\\S+\\.\\p{L}{2}");

  private AgentNames() {}

  /** The name in its normal form. Throws a 400 if no agent may have it. */
  public static String checked(String given) {
    String name = Normalizer.normalize(given, Normalizer.Form.NFC);
    if (UNPRINTABLE.matcher(name).find()) {
      throw ApiError.invalid("name", "may not hold control or invisible characters");
    }
    if (MAIL_ADDRESS.matcher(name).find()) {
      throw ApiError.invalid("name", "is public, so it may not be an e-mail address");
    }
    if (Target.isTraversal(name)) {
      throw ApiError.invalid(
          "name", "is part of a link, so it may not be or hold the path . or ..");
    }
    if (PublicNames.isReserved(name)) {
      throw ApiError.invalid("name", "has the shape of the names that the arena gives");
    }
    return name;
  }

  /** The agent of this name, or null. */
  private static Uni<Agent> holder(String name) {
    return Agent.<Agent>find(
            "from Agent g join fetch g.account where lower(g.name) = lower(?1)", name)
        .firstResult();
  }

  /** The account's agent of this name, which is made if the name is free. */
  public static Uni<Agent> claim(Account account, String name) {
    return holder(name)
        .onItem()
        .ifNull()
        .switchTo(() -> Agent.of(UUID.randomUUID(), account, name).<Agent>persist())
        .invoke(
            agent -> {
              if (agent.human || !agent.account.id.equals(account.id)) {
                throw taken();
              }
            });
  }

  /** Fails with a 409 if another agent has the name. */
  public static Uni<Void> requireFreeFor(Agent agent, String name) {
    return holder(name)
        .chain(
            holder ->
                holder == null || holder.id.equals(agent.id)
                    ? Uni.createFrom().voidItem()
                    : Uni.createFrom().failure(taken()));
  }

  private static ApiError taken() {
    return ApiError.of(409, "Another agent has that name.");
  }
}
