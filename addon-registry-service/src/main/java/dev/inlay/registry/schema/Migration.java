package dev.inlay.registry.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.ManifestReader;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.Problem;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.registry.catalog.Derived;
import java.net.URI;
import java.util.List;

/**
 * The provider's answer.
 *
 * @param report its {@code sql}, {@code losses}, {@code merged} and {@code origins}, untouched
 */
public record Migration(ObjectNode report, Derived derived) {
  /** Throws a 422 if the parts that it brings are not those of a manifest. */
  static Migration read(SchemaRequest request, URI provider, ObjectNode answer) {
    ObjectNode parts =
        answer
            .deepCopy()
            .retain(Derived.KEYS)
            .put("protocol", Manifest.PROTOCOL)
            .put("name", request.addon())
            .put("version", request.version());
    ObjectNode report = answer.retain("sql", "losses", "merged", "origins");
    report.putIfAbsent("sql", report.arrayNode());
    report.putIfAbsent("losses", report.arrayNode());
    return new Migration(report, new Derived(provider, ManifestReader.read(parts)));
  }

  /** Throws a 409 that lists what would be lost, if anything would. */
  public void refuseLosses() {
    List<Fault> faults =
        report
            .path("losses")
            .valueStream()
            .map(
                loss ->
                    new Fault(
                        "schema",
                        loss.isTextual() ? loss.asText() : loss.toString(),
                        "no loss of data, or confirm=true"))
            .toList();
    if (!faults.isEmpty()) {
      throw new ProblemException(Problem.of(409, faults));
    }
  }
}
