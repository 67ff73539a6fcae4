package dev.inlay.registry.bundle;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.contracts.wire.Internal;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.impl.MimeMapping;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.Optional;

/** Where the page service reads a bundle's files. */
@Path(Internal.BUNDLES)
public final class FilesResource {
  private final Bundles bundles;

  FilesResource(Bundles bundles) {
    this.bundles = bundles;
  }

  @GET
  @Path("{address: .+}")
  public Uni<Response> file(String address) {
    Uni<Optional<byte[]>> file =
        address.contains("\0") ? Uni.createFrom().item(Optional.empty()) : bundles.file(address);
    return file.map(
        found ->
            found
                .map(content -> Response.ok(content).header("Content-Type", typeOf(address)))
                .orElseGet(() -> Response.status(404))
                .build());
  }

  private static String typeOf(String path) {
    String name = path.toLowerCase(Locale.ROOT);
    return name.endsWith(".view.json")
        ? InlayHeaders.VIEW_TYPE
        : requireNonNullElse(MimeMapping.getMimeTypeForFilename(name), "application/octet-stream");
  }
}
