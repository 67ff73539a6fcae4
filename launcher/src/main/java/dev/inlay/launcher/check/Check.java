package dev.inlay.launcher.check;

import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.ManifestReader;
import dev.inlay.contracts.manifest.Screen;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.launcher.addon.Fetcher;
import dev.inlay.launcher.addon.ManifestFile;
import dev.inlay.launcher.addon.Reply;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run over an addon. */
public final class Check {
  private static final int FRAGMENT_LIMIT = 4 << 20;

  private final URI url;
  private final Manifest manifest;
  private final Map<String, String> params;
  private final @Nullable Keys keys;
  private final LinkedFiles files;

  private Check(URI url, Manifest manifest, Map<String, String> params, @Nullable Keys keys) {
    this.url = url;
    this.manifest = manifest;
    this.params = params;
    this.keys = keys;
    this.files = new LinkedFiles(url, manifest);
  }

  /**
   * Prints a report line by line, and returns whether it has no errors.
   *
   * @param params values for parameters and placeholders, by name
   * @param keys what signs the calls; without it they carry no token
   */
  public static boolean run(
      URI url, Map<String, String> params, @Nullable Keys keys, Consumer<String> out)
      throws InterruptedException {
    Report report = new Report(out);
    Reply file = ManifestFile.fetch(url);
    Manifest manifest;
    try {
      manifest = ManifestReader.read(file.bytes(), file.charset());
    } catch (ProblemException refused) {
      report.add("manifest", faultsOf(refused));
      return report.finish();
    }
    report.add("manifest of " + manifest.name() + " " + manifest.version(), new Findings());
    Check check = new Check(url, manifest, params, keys);
    for (Probe probe : Probe.allOf(manifest)) {
      report.add(probe.name(), check.run(probe));
    }
    return report.finish();
  }

  private static Findings faultsOf(ProblemException refused) {
    Findings findings = new Findings();
    List<String> faults = refused.problem().errors().stream().map(Fault::describe).toList();
    for (String fault : faults.isEmpty() ? List.of(refused.problem().detail()) : faults) {
      findings.error(fault, "Inlay installs no manifest with a fault. See docs/manifest.md.");
    }
    return findings;
  }

  private Findings run(Probe probe) throws InterruptedException {
    Findings findings = new Findings();
    if (probe.endpoint() instanceof Screen screen && !screen.methods().contains("GET")) {
      findings.notChecked(
          "it takes only " + String.join(", ", screen.methods()),
          "The check sends only GET. Cover it with the addon's own tests.");
      return findings;
    }
    URI address = ProbeAddress.of(url, probe.endpoint(), params, findings);
    if (address == null || !files.mayCall(address, findings)) {
      return findings;
    }
    Reply reply =
        Fetcher.get(
            address,
            CallHeaders.of(manifest, probe, keys),
            Duration.ofMillis(probe.endpoint().timeoutMs()),
            FRAGMENT_LIMIT);
    if (reply.status() == 401) {
      explainRefusal(findings);
      return findings;
    }
    boolean placed = new AnswerRules(probe, address, reply, findings).apply();
    new HeaderRules(probe.endpoint(), reply, findings).apply();
    if (placed) {
      files.check(address, reply, findings);
    }
    return findings;
  }

  private void explainRefusal(Findings findings) {
    if (keys == null) {
      findings.notChecked(
          "it answered 401 to a call without a token",
          "Add --keys-port PORT, and start the addon with INLAY_JWKS_URL=http://127.0.0.1:PORT/.");
    } else if (keys.wereFetched()) {
      findings.error(
          "it answered 401 to a valid token",
          "Accept RS256, iss 'inlay' and aud '%s'. A guest's token has no sub."
              .formatted(manifest.name()));
    } else {
      findings.error(
          "it answered 401, and never fetched the check's key",
          "Start it with INLAY_JWKS_URL=%s/, and have it fetch keys again for an unknown kid."
              .formatted(keys.url()));
    }
  }
}
