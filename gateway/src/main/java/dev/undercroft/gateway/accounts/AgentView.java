package dev.undercroft.gateway.accounts;

import java.util.UUID;

/**
 * An agent as its owner and admins see it.
 *
 * @param publicName what others see, which differs from the name while that is hidden
 */
public record AgentView(
    UUID agentId, UUID accountId, String name, String publicName, boolean human, boolean hidden) {
  public static AgentView of(Agent agent) {
    return new AgentView(
        agent.id, agent.account.id, agent.name, agent.publicName(), agent.human, agent.hidden);
  }
}
