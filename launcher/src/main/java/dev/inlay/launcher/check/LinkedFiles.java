package dev.inlay.launcher.check;

import dev.inlay.contracts.answer.LinkHeader;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.launcher.addon.Fetcher;
import dev.inlay.launcher.addon.Reply;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Fetches the template and the assets that an answer names: without a token, and each once. */
final class LinkedFiles {
  private static final Duration DEADLINE = Duration.ofSeconds(5);
  private static final int LIMIT = 4 << 20;
  private static final int MAX_LINKS = 50;
  private final URI url;
  private final Manifest manifest;
  private final Map<URI, Optional<String>> troubles = new HashMap<>();

  LinkedFiles(URI url, Manifest manifest) {
    this.url = url;
    this.manifest = manifest;
  }

  /** Whether an address is on the manifest's origin. If it isn't, that is a finding. */
  boolean mayCall(URI address, Findings findings) {
    boolean own = Addresses.sameOrigin(url, address);
    if (!own) {
      findings.notChecked(
          address + " is not on the manifest's origin",
          "The check calls no other. Serve it beside the manifest to have it checked.");
    }
    return own;
  }

  void check(URI called, Reply reply, Findings findings) throws InterruptedException {
    if (reply.type().equals(InlayHeaders.VIEW_TYPE) && reply.body().hasRemaining()) {
      checkView(reply, findings);
    }
    String header = String.join(",", reply.headers().allValues("link"));
    List<LinkHeader> links = LinkHeader.parse(header);
    if (!header.isBlank() && !header.matches(".*<[^<>]*>.*")) {
      findings.warning(
          "its Link header names no address", "Write it as </assets/a.css>; rel=stylesheet.");
    }
    if (links.size() > MAX_LINKS) {
      findings.notChecked("it has over " + MAX_LINKS + " links", "Only the first were fetched.");
    }
    for (LinkHeader link : links.subList(0, Math.min(links.size(), MAX_LINKS))) {
      checkAsset(called, link.reference(), findings);
    }
  }

  private void checkView(Reply reply, Findings findings) throws InterruptedException {
    String fix = "Send {\"template\": \"name\", \"data\": {...}}.";
    String name;
    try {
      name = Documents.parseJson(reply.text()).path("template").asText();
    } catch (ProblemException malformed) {
      findings.error("its view is not JSON: " + malformed.getMessage(), fix);
      return;
    }
    if (!Names.TEMPLATE.matcher(name).matches()) {
      findings.error("its view's template is '" + name + "', expected a name such as poll", fix);
      return;
    }
    String file = manifest.templates() + name.replaceFirst("\\.html$", "") + ".html";
    fetch("template", Addresses.resolve(url, file), findings);
  }

  private void checkAsset(URI called, String reference, Findings findings)
      throws InterruptedException {
    String own = "inlay:media:" + manifest.name() + "/";
    URI address;
    try {
      address =
          manifest.assets() != null && reference.startsWith(own)
              ? Addresses.resolve(url, manifest.assets() + reference.substring(own.length()))
              : Addresses.resolve(called, reference);
    } catch (IllegalArgumentException malformed) {
      findings.error("its Link <" + reference + "> is not an address", "Correct the header.");
      return;
    }
    fetch("asset", address, findings);
  }

  private void fetch(String kind, URI address, Findings findings) throws InterruptedException {
    if (!mayCall(address, findings)) {
      return;
    }
    Optional<String> trouble = troubles.get(address);
    if (trouble == null) {
      Reply reply = Fetcher.get(address, Map.of(), DEADLINE, LIMIT);
      // Inlay streams an asset that is too large to keep.
      boolean streamed =
          kind.equals("asset") && reply.status() == 200 && reply.ending() == Reply.Ending.TOO_LARGE;
      trouble = Optional.ofNullable(streamed ? null : reply.whyNoFile());
      troubles.put(address, trouble);
    }
    trouble.ifPresent(
        why ->
            findings.error(
                "its %s %s does not load: %s".formatted(kind, address.getRawPath(), why),
                "Serve it at that path, to a call without a token."));
  }
}
