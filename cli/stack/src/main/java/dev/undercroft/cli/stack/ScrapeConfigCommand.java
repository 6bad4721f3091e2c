package dev.undercroft.cli.stack;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.system.Installation;
import java.net.URI;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * The services get new ports at each {@code up}, so their Prometheus settings are made on demand.
 */
@Command(name = "scrape-config", description = "Prints Prometheus settings for the running arena.")
public final class ScrapeConfigCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    RunningStack stack = RunningStack.find();
    // JSON is YAML too.
    ObjectNode config = new ObjectMapper().createObjectNode();
    config.putObject("global").put("scrape_interval", "15s");
    config
        .putArray("rule_files")
        .add(Installation.current().resolve("deploy/monitoring/alerts.yaml").toString());
    ObjectNode job =
        config
            .putArray("scrape_configs")
            .addObject()
            .put("job_name", "undercroft")
            .put("metrics_path", "/q/metrics");
    job.putObject("authorization")
        .put("credentials", stack.home().secrets().get(Secrets.METRICS_TOKEN));
    ArrayNode targets = job.putArray("static_configs");
    for (String kind : App.KINDS) {
      ObjectNode group = targets.addObject();
      group.putObject("labels").put("part", kind);
      ArrayNode copies = group.putArray("targets");
      stack.copiesOf(kind).forEach(copy -> copies.add(URI.create(stack.url(copy)).getAuthority()));
    }
    spec.commandLine().getOut().println(config.toPrettyString());
  }
}
