package dev.undercroft.gateway.admin;

import dev.undercroft.gateway.accounts.SignUp;
import dev.undercroft.gateway.mail.MailServer;
import dev.undercroft.gateway.quota.QuotaSettings;
import dev.undercroft.gateway.requests.Fields;
import dev.undercroft.gateway.requests.PublicAddress;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;

/** How one gets into this arena. Anyone may ask, and an admin may change it. */
@Path("/api")
public class ArenaResource {
  /** The way in, whether approvals are mailed, and a new account's quota. */
  public record Terms(
      String publicUrl, boolean openSignUp, boolean mail, int gamesPerDay, int concurrent) {}

  private final SignUp signUp;
  private final MailServer mail;
  private final PublicAddress address;
  private final QuotaSettings quota;

  ArenaResource(SignUp signUp, MailServer mail, PublicAddress address, QuotaSettings quota) {
    this.signUp = signUp;
    this.mail = mail;
    this.address = address;
    this.quota = quota;
  }

  @GET
  @Path("arena")
  public Uni<Terms> show() {
    return signUp
        .isOpen()
        .map(
            open ->
                new Terms(
                    address.url(), open, mail.isSet(), quota.gamesPerDay(), quota.concurrent()));
  }

  @PUT
  @Path("admin/sign-up")
  public Uni<Terms> choose(RoutingContext request) {
    return signUp.setOpen(Fields.of(request).requiredFlag("open")).chain(this::show);
  }
}
