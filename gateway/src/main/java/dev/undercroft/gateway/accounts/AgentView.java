package dev.undercroft.gateway.accounts;

import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** An agent as its owner and admins see it. Its two names differ while it is hidden. */
@Schema(name = "Agent")
public record AgentView(
    UUID agentId,
    UUID accountId,
    String name,
    @Schema(description = "What others see.") String publicName,
    boolean human,
    boolean hidden) {
  public static AgentView of(Agent agent) {
    return new AgentView(
        agent.id, agent.account.id, agent.name, agent.publicName(), agent.human, agent.hidden);
  }
}
