package dev.undercroft.gateway.admin;

import dev.undercroft.gateway.accounts.SignUp;
import dev.undercroft.gateway.mail.MailServer;
import dev.undercroft.gateway.quota.QuotaSettings;
import dev.undercroft.gateway.requests.PublicAddress;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** How one gets into this arena. Anyone may ask, and an admin may change it. */
@Path("/api")
public class ArenaResource {
  /** Whether sign-up is open, whether approvals are mailed, and a new account's quota. */
  public record ArenaTerms(
      String publicUrl,
      boolean openSignUp,
      @Schema(description = "Whether approvals are mailed.") boolean mail,
      int gamesPerDay,
      int concurrent) {}

  record SignUpChoice(boolean open) {}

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
  @Tag(name = "Account")
  @Operation(operationId = "getArena", summary = "How one gets into this arena")
  @APIResponse(responseCode = "200", description = "Its terms.")
  public Uni<ArenaTerms> show() {
    return signUp
        .isOpen()
        .map(
            open ->
                new ArenaTerms(
                    address.url(), open, mail.isSet(), quota.gamesPerDay(), quota.concurrent()));
  }

  @PUT
  @Path("admin/sign-up")
  @Tag(name = "Admin")
  @Operation(operationId = "setSignUp", summary = "Choose between the waitlist and open sign-up")
  @APIResponse(responseCode = "200", description = "The arena's terms.")
  public Uni<ArenaTerms> choose(SignUpChoice choice) {
    return signUp.setOpen(choice.open()).chain(this::show);
  }
}
