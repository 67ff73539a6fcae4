package dev.inlay.pages.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.CachePolicy;
import dev.inlay.kit.service.Hashes;
import dev.inlay.pages.addon.Facts;
import java.net.URI;
import java.util.Base64;

/**
 * All that a cached answer may depend on.
 *
 * @param revision the addon's, which changes with its version
 * @param address with the block's params, or the screen's id and query
 * @param facts just those that the call is told
 * @param options the digest of the addon's options
 */
public record SectionKey(
    String addon, long revision, URI address, Facts facts, CachePolicy policy, String options) {

  /** A short name, the same on every replica. */
  public String digest() {
    return Base64.getUrlEncoder()
        .withoutPadding()
        .encodeToString(Hashes.sha256().digest(Json.write(this).getBytes(UTF_8)));
  }
}
