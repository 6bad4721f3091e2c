package dev.undercroft.gateway.accounts;

import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.text.UnicodeSet;
import dev.undercroft.gateway.keys.PublicNames;
import dev.undercroft.gateway.requests.Target;
import dev.undercroft.service.errors.ApiError;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** Agents' names are public, and unique under Unicode case folding and normalisation. */
public final class AgentNames {
  public static final int MAX_LENGTH = 64;

  /**
   * Controls, formats, unassigned and private code points, separators but for the space, whatever a
   * renderer may ignore, and the blanks that Unicode classes as symbols, letters or marks.
   */
  private static final UnicodeSet INVISIBLE =
      new UnicodeSet("[[:C:][:Z:][:Default_Ignorable_Code_Point:]]")
          .add(0x2800) // Braille pattern blank
          .add(0xFFFC) // Object replacement character
          .add(0x13441, 0x13442) // Egyptian hieroglyph full and half blank
          .add(0x16FE4) // Khitan small script filler
          .add(0x1D159) // Musical symbol null notehead
          .remove(' ')
          .freeze();

  private static final Pattern MAIL_ADDRESS = Pattern.compile("\\S@\\S+\\.\\p{L}{2}");
  private static final Pattern SPACES = Pattern.compile(" +");

  private AgentNames() {}

  /** The name in its normal form. Throws a 400 if no agent may take it. */
  public static String checked(String given) {
    String name = composed(given);
    Optional<String> problem = problemWith(name);
    if (problem.isPresent()) {
      throw ApiError.invalid("name", problem.get());
    }
    return name;
  }

  /** Why a name in its normal form cannot be shown in public. */
  public static Optional<String> problemWith(String name) {
    if (name.isEmpty() || INVISIBLE.containsSome(name)) {
      return Optional.of("may not hold control or invisible characters");
    }
    String folded = folded(name);
    if (MAIL_ADDRESS.matcher(folded).find()) {
      return Optional.of("is public, so it may not be an e-mail address");
    }
    if (Target.isTraversal(name)) {
      return Optional.of("is part of a link, so it may not be or hold the path . or ..");
    }
    return PublicNames.isReserved(folded)
        ? Optional.of("has the shape of the names that the arena gives")
        : Optional.empty();
  }

  /** The form in which names are compared. A page shows a run of spaces as one. */
  public static String folded(String name) {
    String folded = Normalizer2.getNFKCCasefoldInstance().normalize(name);
    return SPACES.matcher(folded).replaceAll(" ").strip();
  }

  /** The account's agent of this name, which is made if the name is allowed and free. */
  public static Uni<Agent> claim(Account account, String given) {
    return holders(given)
        .chain(
            holders -> {
              List<Agent> own =
                  holders.stream()
                      .filter(agent -> !agent.human && agent.account.id.equals(account.id))
                      .toList();
              Optional<Agent> spelt = speltAs(own, composed(given));
              if (spelt.isPresent()) {
                return Uni.createFrom().item(spelt.get());
              }
              String name = checked(given);
              if (holders.isEmpty()) {
                return Agent.of(UUID.randomUUID(), account, name).<Agent>persist();
              }
              return Uni.createFrom().item(own.stream().findFirst().orElseThrow(AgentNames::taken));
            });
  }

  /** Fails with a 409 if another agent has the name. */
  public static Uni<Void> requireFreeFor(Agent agent, String name) {
    return holders(name)
        .chain(
            holders ->
                holders.stream().allMatch(holder -> holder.id.equals(agent.id))
                    ? Uni.createFrom().voidItem()
                    : Uni.createFrom().failure(taken()));
  }

  /** Only legacy names can have several holders. */
  private static Uni<List<Agent>> holders(String name) {
    return Agent.list(
        "from Agent g join fetch g.account where g.foldedName = ?1 order by g.createdAt",
        folded(name));
  }

  /** Finds an agent by its spelling, even if its legacy name collides or is no longer allowed. */
  private static Optional<Agent> speltAs(List<Agent> agents, String name) {
    return agents.stream()
        .filter(agent -> agent.name.equals(name))
        .findFirst()
        .or(() -> agents.stream().filter(agent -> agent.name.equalsIgnoreCase(name)).findFirst());
  }

  private static String composed(String name) {
    return Normalizer2.getNFCInstance().normalize(name);
  }

  private static ApiError taken() {
    return ApiError.of(409, "Another agent has that name.");
  }
}
