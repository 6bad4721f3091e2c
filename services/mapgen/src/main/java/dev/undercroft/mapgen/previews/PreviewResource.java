package dev.undercroft.mapgen.previews;

import dev.undercroft.procgen.Generators;
import dev.undercroft.procgen.MapRecipe;
import dev.undercroft.procgen.finish.Layout;
import dev.undercroft.procgen.generator.Parameter;
import dev.undercroft.procgen.grid.Size;
import dev.undercroft.service.background.Workers;
import dev.undercroft.service.errors.Query;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The routes behind the maps page. */
@Path("/api/maps")
public class PreviewResource {
  private static final int WAITING_PREVIEWS = 16;

  public record GeneratorInfo(String name, List<Parameter> parameters) {}

  public record GeneratorList(int minSide, int maxSide, List<GeneratorInfo> generators) {}

  /** The distances are in steps from the stairs up, row by row, with -1 for walls. */
  public record Making(MapRecipe.Printed map, List<Film.Step> steps, List<Integer> distances) {}

  private final Workers workers = new Workers("previews", 1, WAITING_PREVIEWS);

  @GET
  @Path("/generators")
  public GeneratorList generators() {
    return new GeneratorList(
        Size.MIN_SIDE,
        Size.MAX_SIDE,
        Arrays.stream(Generators.values())
            .map(kind -> new GeneratorInfo(kind.word(), MapRecipe.parameters(kind)))
            .toList());
  }

  @GET
  @Path("/preview")
  public Uni<MapRecipe.Printed> preview(HttpServerRequest request) {
    Order order = Order.of(new Query(request));
    var deadline = new Deadline();
    return workers.call(
        () -> {
          MapRecipe recipe = order.recipe(deadline);
          return recipe.print(order.seed(), recipe.make(order.seed(), deadline));
        });
  }

  @GET
  @Path("/steps")
  public Uni<Making> steps(HttpServerRequest request) {
    Order order = Order.of(new Query(request));
    var film = new Film(order.size());
    return workers.call(
        () -> {
          MapRecipe recipe = order.recipe(film);
          Layout layout = recipe.make(order.seed(), film);
          List<Integer> distances =
              IntStream.range(0, order.size().area()).map(layout.distances()::to).boxed().toList();
          return new Making(recipe.print(order.seed(), layout), film.steps(), distances);
        });
  }

  private record Order(Generators kind, Size size, String seed, Map<String, String> settings) {
    static Order of(Query query) {
      Generators kind = Generators.named(query.text("generator").orElse("bsp"));
      Map<String, String> settings = new HashMap<>();
      for (Parameter parameter : MapRecipe.parameters(kind)) {
        query.text(parameter.name()).ifPresent(value -> settings.put(parameter.name(), value));
      }
      return new Order(
          kind,
          Size.parse(query.text("size").orElse("80x50")),
          query.text("seed").orElse("1"),
          settings);
    }

    /** Learning a sample's patterns is work too, so it waits for the worker. */
    MapRecipe recipe(Deadline deadline) {
      deadline.stillWorking();
      return MapRecipe.of(kind, size, settings, null);
    }
  }
}
