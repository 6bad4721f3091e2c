package dev.undercroft.openapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What the generator makes of a small resource. */
class ConventionsTest {
  enum Mood {
    @JsonProperty("calm")
    CALM
  }

  record Owner(String owner, @Nullable String email) {}

  record Pet(
      UUID id,
      Instant born,
      @Schema(description = "Today's.") Mood mood,
      @Nullable String name,
      @Nullable Owner keeper,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer age,
      @Schema(required = false) @Nullable String collar,
      @JsonUnwrapped Owner first) {}

  record NewPet(String kind, @Nullable String name, Optional<Integer> age) {}

  @Path("/api/admin/keys")
  interface Pets {
    @POST
    @Operation(operationId = "createPet")
    @APIResponse(responseCode = "200", description = "The pet.")
    @APIResponse(responseCode = "409", description = "The name is taken.")
    Uni<Pet> create(NewPet pet);
  }

  interface Clashing {
    @Schema(name = "Owner")
    record Other(int number) {}

    record Both(Other one, Owner other) {}

    @Path("/api/arena")
    interface Owners {
      @GET
      @Operation(operationId = "getOwners")
      Both get();
    }
  }

  private static JsonNode document;

  @BeforeAll
  static void generate() throws IOException {
    document = generateFrom("ConventionsTest\\$\\w+");
  }

  @Test
  void anAnswerHasEveryFieldThatItsRecordWrites() {
    assertThat(required("Pet"))
        .containsExactlyInAnyOrder("id", "born", "mood", "name", "keeper", "owner", "email");
    assertThat(nullable("Pet")).containsExactlyInAnyOrder("name", "keeper", "collar", "email");
  }

  @Test
  void aRequestMayLeaveOutWhatMayBeNull() {
    assertThat(required("NewPet")).containsExactly("kind");
    assertThat(nullable("NewPet")).containsExactly("name", "age");
  }

  @Test
  void enumsIdsAndTimesAreInlineStrings() {
    JsonNode properties = document.at("/components/schemas/Pet/properties");
    assertThat(properties.path("id")).hasToString("{\"type\":\"string\"}");
    assertThat(properties.at("/born/format").asText()).isEqualTo("date-time");
    assertThat(properties.at("/mood/enum")).hasToString("[\"calm\"]");
    assertThat(properties.at("/mood/description").asText()).isEqualTo("Today's.");
  }

  @Test
  void theRouteTableSuppliesSecurityAndRefusals() {
    JsonNode operation = document.path("paths").path("/api/admin/keys").path("post");
    assertThat(operation.path("security")).hasToString("[{\"signIn\":[]}]");
    assertThat(operation.path("responses").fieldNames())
        .toIterable()
        .containsExactly("200", "400", "401", "403", "409", "429", "503");
    assertThat(operation.at("/responses/200").findValuesAsText("$ref"))
        .containsExactly("#/components/schemas/Pet");
    assertThat(operation.at("/responses/409").findValuesAsText("$ref"))
        .containsExactly("#/components/schemas/Error");
  }

  @Test
  void twoRecordsOfOneNameAreRefused() {
    assertThatThrownBy(() -> generateFrom("ConventionsTest\\$(Owner|Clashing.*)"))
        .hasMessageContaining("Owner1")
        .hasMessageContaining("shares its name");
  }

  private static JsonNode generateFrom(String classNames) throws IOException {
    return OpenApiDocument.generate(
        ApiClasses.onClassPath(type -> type.name().withoutPackagePrefix().matches(classNames)));
  }

  private static List<String> required(String schema) {
    return document
        .at("/components/schemas/" + schema + "/required")
        .valueStream()
        .map(JsonNode::asText)
        .toList();
  }

  private static List<String> nullable(String schema) {
    return document
        .at("/components/schemas/" + schema + "/properties")
        .propertyStream()
        .filter(property -> property.getValue().path("nullable").asBoolean())
        .map(property -> property.getKey())
        .toList();
  }
}
