package dev.undercroft.mapgen.previews;

import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING;

import dev.undercroft.procgen.Generators;
import dev.undercroft.procgen.MapRecipe;
import dev.undercroft.procgen.finish.Layout;
import dev.undercroft.procgen.grid.Size;
import dev.undercroft.service.costs.FairWorkers;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.Query;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The routes behind the maps page. */
@Path("/api/maps")
@Tag(name = "Maps")
public class PreviewResource {
  private static final int WAITING_PREVIEWS = 16;
  private static final String BAD_REQUEST =
      "The generator is unknown, or the size or a parameter cannot work.";
  private static final String BUSY =
      "Too many previews are waiting, or this one was not ready within "
          + RequestCost.DEADLINE_SECONDS
          + " seconds.";

  public record MapParameter(
      String name,
      String description,
      String usual,
      int least,
      int most,
      @Schema(description = "Empty for a number.") List<String> choices) {
    static MapParameter of(dev.undercroft.procgen.generator.Parameter own) {
      return new MapParameter(
          own.name(), own.description(), own.usual(), own.least(), own.most(), own.choices());
    }
  }

  public record MapGenerator(String name, List<MapParameter> parameters) {
    static MapGenerator of(Generators kind) {
      return new MapGenerator(
          kind.word(), MapRecipe.parameters(kind).stream().map(MapParameter::of).toList());
    }
  }

  public record MapGeneratorList(int minSide, int maxSide, List<MapGenerator> generators) {}

  public record MapPreview(
      String generator,
      String seed,
      int width,
      int height,
      @Schema(description = "`#` is wall, `.` floor, `+` door, `<` and `>` stairs.")
          List<String> rows) {
    static MapPreview of(MapRecipe.Printed map) {
      return new MapPreview(map.generator(), map.seed(), map.width(), map.height(), map.rows());
    }
  }

  public record MapMaking(
      MapPreview map,
      @Schema(
              description =
                  "Empty for a map of more than 20,000 tiles. In `rows`, `:` is a split and `?` is"
                      + " undecided.")
          List<StepRecorder.MapStep> steps,
      @Schema(description = "Four-way steps from the stairs up, row by row; -1 for a wall.")
          List<Integer> distances) {}

  private final FairWorkers workers = new FairWorkers("previews", 1, WAITING_PREVIEWS);

  @GET
  @Path("/generators")
  @Operation(operationId = "listMapGenerators", summary = "The generators and their parameters")
  @APIResponse(responseCode = "200", description = "The generators.")
  public MapGeneratorList generators() {
    return new MapGeneratorList(
        Size.MIN_SIDE,
        Size.MAX_SIDE,
        Arrays.stream(Generators.values()).map(MapGenerator::of).toList());
  }

  @GET
  @Path("/preview")
  @Operation(
      operationId = "previewMap",
      summary = "A map, as `undercroft map` prints it",
      description =
          "Each parameter that `/api/maps/generators` lists may be given too, such as `fill=50`"
              + " or `sample=ruins`.")
  @Parameter(
      name = "generator",
      in = QUERY,
      schema =
          @Schema(
              type = STRING,
              enumeration = {"bsp", "caves", "wfc"},
              defaultValue = "bsp"))
  @Parameter(name = "seed", in = QUERY, schema = @Schema(type = STRING, defaultValue = "1"))
  @Parameter(
      name = "size",
      in = QUERY,
      description = "Each side is from 16 to 500.",
      schema = @Schema(type = STRING, defaultValue = "80x50"))
  @APIResponse(responseCode = "200", description = "The map.")
  @APIResponse(responseCode = "400", description = BAD_REQUEST)
  @APIResponse(responseCode = "503", description = BUSY)
  public Uni<MapPreview> preview(@Context HttpServerRequest request) {
    MapRequest wanted = MapRequest.of(new Query(request));
    var cost = RequestCost.of(request);
    var deadline = new Deadline(cost);
    return workers.call(
        cost,
        () -> {
          MapRecipe recipe = wanted.recipe();
          return MapPreview.of(recipe.print(wanted.seed(), recipe.make(wanted.seed(), deadline)));
        });
  }

  @GET
  @Path("/steps")
  @Operation(
      operationId = "getMapSteps",
      summary = "The same map, with the steps that made it and its distances")
  @Parameter(
      name = "generator",
      in = QUERY,
      schema =
          @Schema(
              type = STRING,
              enumeration = {"bsp", "caves", "wfc"},
              defaultValue = "bsp"))
  @Parameter(name = "seed", in = QUERY, schema = @Schema(type = STRING, defaultValue = "1"))
  @Parameter(
      name = "size",
      in = QUERY,
      description = "Each side is from 16 to 500.",
      schema = @Schema(type = STRING, defaultValue = "80x50"))
  @APIResponse(responseCode = "200", description = "The map and its making.")
  @APIResponse(responseCode = "400", description = BAD_REQUEST)
  @APIResponse(responseCode = "503", description = BUSY)
  public Uni<MapMaking> steps(@Context HttpServerRequest request) {
    MapRequest wanted = MapRequest.of(new Query(request));
    var cost = RequestCost.of(request);
    var recorder = new StepRecorder(wanted.size(), cost);
    return workers.call(
        cost,
        () -> {
          MapRecipe recipe = wanted.recipe();
          Layout layout = recipe.make(wanted.seed(), recorder);
          List<Integer> distances =
              IntStream.range(0, wanted.size().area()).map(layout.distances()::to).boxed().toList();
          return new MapMaking(
              MapPreview.of(recipe.print(wanted.seed(), layout)), recorder.steps(), distances);
        });
  }

  private record MapRequest(Generators kind, Size size, String seed, Map<String, String> settings) {
    static MapRequest of(Query query) {
      Generators kind = Generators.named(query.text("generator").orElse("bsp"));
      Map<String, String> settings = new HashMap<>();
      for (var parameter : MapRecipe.parameters(kind)) {
        query.text(parameter.name()).ifPresent(value -> settings.put(parameter.name(), value));
      }
      return new MapRequest(
          kind,
          Size.parse(query.text("size").orElse("80x50")),
          query.text("seed").orElse("1"),
          settings);
    }

    /** Learning a sample's patterns is work too, so it waits for the worker. */
    MapRecipe recipe() {
      return MapRecipe.of(kind, size, settings, null);
    }
  }
}
