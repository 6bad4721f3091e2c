package dev.undercroft.gateway.budgets;

import dev.undercroft.service.identity.GatewayHeaders;
import java.util.List;
import java.util.UUID;

/** Whose budgets a request spends. Each owner's must have room, and each is charged. */
public final class Payer {
  /** The narrowest first. */
  final List<Owner> owners;

  /** The value of {@link GatewayHeaders#PAYER}. */
  final String header;

  final boolean isGuest;

  private Payer(String header, Owner... owners) {
    this.owners = List.of(owners);
    this.header = header;
    this.isGuest = this.owners.contains(Owner.GUESTS);
  }

  public static Payer key(UUID keyId, UUID accountId) {
    return new Payer(
        "account:" + accountId,
        new Owner(Scope.KEY, keyId.toString()),
        new Owner(Scope.ACCOUNT, accountId.toString()));
  }

  /** An organiser, who may share an address with the contest's viewers. */
  public static Payer account(UUID accountId) {
    return new Payer("account:" + accountId, new Owner(Scope.ACCOUNT, accountId.toString()));
  }

  /** The keys that admins make, and those of a roster, share no budget. */
  public static Payer loneKey(UUID keyId) {
    return new Payer("key:" + keyId, new Owner(Scope.KEY, keyId.toString()));
  }

  /** A guest, or a visitor with no key. */
  public static Payer guest(String address) {
    return new Payer(
        GatewayHeaders.GUEST_PAYER + address, new Owner(Scope.ADDRESS, address), Owner.GUESTS);
  }
}
