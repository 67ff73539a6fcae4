package dev.inlay.pages.media;

import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.text.Percent;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.addon.AddonFailure;
import dev.inlay.pages.files.SeenFiles;
import dev.inlay.pages.files.SiteFile;
import dev.inlay.pages.files.SiteFolder;
import dev.inlay.pages.visit.PassThrough;
import dev.inlay.pages.visit.Visit;
import dev.inlay.pages.world.AppView;
import dev.inlay.pages.world.World;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Answers requests for media. */
@Singleton
public final class MediaServer {
  private static final Pattern SAFE_PATH =
      Pattern.compile(
          "[^./\\\\\\p{Cntrl}][^/\\\\\\p{Cntrl}]*+(/[^./\\\\\\p{Cntrl}][^/\\\\\\p{Cntrl}]*+){0,31}");

  private final Vertx vertx;
  private final World world;
  private final SiteFolder folder;
  private final MediaAddresses addresses;
  private final AddonFiles addonFiles;
  private final SeenFiles seen;

  MediaServer(
      Vertx vertx,
      World world,
      SiteFolder folder,
      MediaAddresses addresses,
      AddonFiles addonFiles,
      SeenFiles seen) {
    this.seen = seen;
    this.vertx = vertx;
    this.world = world;
    this.folder = folder;
    this.addresses = addresses;
    this.addonFiles = addonFiles;
  }

  public static boolean handles(String rawPath) {
    return rawPath.startsWith(MediaAddresses.ROOT)
        && rawPath.length() > MediaAddresses.ROOT.length();
  }

  /** Serves a path that {@link #handles} accepts, or fails with a problem. */
  public Future<Void> serve(Visit visit) {
    visit.requireMethod(List.of("GET"));
    String rest = visit.path().substring(MediaAddresses.ROOT.length());
    int slash = rest.indexOf('/');
    boolean stamped = slash > 0 && rest.startsWith(MediaAddresses.FINGERPRINT);
    if (stamped && rest.startsWith(MediaAddresses.SIGNATURE)) {
      return serveSigned(
          visit,
          rest.substring(MediaAddresses.SIGNATURE.length(), slash),
          rest.substring(slash + 1));
    }
    String path = Percent.decodeOctets(stamped ? rest.substring(slash + 1) : rest);
    if (!SAFE_PATH.matcher(path).matches()) {
      throw notFound();
    }
    return serve(visit, visit.app(), path, stamped ? rest.substring(1, slash) : "");
  }

  private Future<Void> serve(Visit visit, AppView app, String path, String stamp) {
    SiteFile own = app.files().media(app.name(), app.settings().theme(), path);
    Addon addon = own == null ? ownerOf(app, path, stamp) : null;
    if (addon == null) {
      return serveFile(visit, app, own == null ? app.files().extra(path) : own, path, stamp);
    }
    URI address =
        addon.resolve(
            addon.manifest().assets()
                + Percent.encodePath(path.substring(addon.name().length() + 1)));
    if (path.endsWith(".css")) {
      addonFiles
          .fetch(addon, address)
          .onSuccess(
              fetched -> {
                if (fetched.file() != null) {
                  seen.note(addon.name(), "media/" + path, null);
                }
              });
    }
    return serveAddon(
        visit,
        addon,
        address,
        stamp.equals(MediaAddresses.stamp(addon)),
        () -> serveFile(visit, app, app.files().extra(path), path, stamp));
  }

  /** Media is asked for without cookies, so its address alone says whether it is a canary's. */
  private static @Nullable Addon ownerOf(AppView app, String path, String stamp) {
    Addon canary =
        path.contains("/") ? app.addons().canaryOf(path.substring(0, path.indexOf('/'))) : null;
    return canary != null
            && canary.manifest().assets() != null
            && stamp.equals(MediaAddresses.stamp(canary))
        ? canary
        : MediaAddresses.owner(app, path);
  }

  private static @Nullable Addon signerOf(AppView app, String marked) {
    String name = marked.replace(MediaAddresses.CANARY, "");
    Addon canary = name.equals(marked) ? null : app.addons().canaryOf(name);
    return canary != null ? canary : app.addon(name);
  }

  private Future<Void> serveFile(
      Visit visit, AppView app, @Nullable SiteFile file, String path, String stamp) {
    if (file == null) {
      return Future.failedFuture(notFound());
    }
    Future<Boolean> current =
        file.path() == null
            ? Future.succeededFuture(true)
            : vertx.executeBlocking(file::isCurrent, false);
    return current.compose(
        same ->
            same
                ? FileSender.send(
                    vertx, visit, file, MediaTypes.of(path), stamp.equals(file.fingerprint()))
                : serveChanged(visit, app, path, stamp));
  }

  /** A file changed since it was indexed, and must not go out under its old fingerprint. */
  private Future<Void> serveChanged(Visit visit, AppView app, String path, String stamp) {
    if (app.files().revision() != visit.app().files().revision()) {
      return Future.failedFuture(
          new ProblemException(503, "This file is being written. Try again in a moment."));
    }
    return folder
        .rescan()
        .map(done -> world.view(app.name()))
        .compose(
            now ->
                now.files().revision() == app.files().revision()
                    ? Future.failedFuture(notFound())
                    : serve(visit, now, path, stamp));
  }

  private Future<Void> serveSigned(Visit visit, String signature, String rest) {
    String query = visit.request().query();
    String target = query == null ? rest : rest + "?" + query;
    int slash = rest.indexOf('/');
    Addon addon =
        slash < 0 || !addresses.isSigned(target, signature)
            ? null
            : signerOf(visit.app(), rest.substring(0, slash));
    if (addon == null) {
      throw notFound();
    }
    URI address =
        URI.create(
            addon.url().getScheme()
                + "://"
                + addon.url().getRawAuthority()
                + target.substring(slash));
    return serveAddon(visit, addon, address, false, () -> Future.failedFuture(notFound()));
  }

  private Future<Void> serveAddon(
      Visit visit, Addon addon, URI address, boolean immutable, Supplier<Future<Void>> ifMissing) {
    return addonFiles
        .fetch(addon, address)
        .compose(
            fetched ->
                fetched.file() == null
                    ? ifMissing.get()
                    : FileSender.send(
                        vertx, visit, fetched.file(), typeOf(address, fetched.type()), immutable),
            failure ->
                AddonFailure.is(failure, AddonFailure.Kind.TOO_LARGE)
                    ? streamLarge(visit, addon, address, immutable)
                    : Future.failedFuture(failure));
  }

  private Future<Void> streamLarge(Visit visit, Addon addon, URI address, boolean immutable) {
    return addonFiles.stream(addon, address, visit)
        .compose(
            answer ->
                PassThrough.send(
                    visit,
                    answer,
                    immutable && answer.status() < 300
                        ? FileSender.IMMUTABLE
                        : FileSender.REVALIDATE));
  }

  /**
   * Browsers refuse a stylesheet or a script of the wrong type, which simple servers often give.
   */
  private static String typeOf(URI address, String given) {
    String byName = MediaTypes.of(address.getPath());
    boolean agrees = given.regionMatches(true, 0, byName, 0, byName.split(";", 2)[0].length());
    return agrees || byName.equals(MediaTypes.UNKNOWN) ? given : byName;
  }

  private static ProblemException notFound() {
    return new ProblemException(404, "There is no such file.");
  }
}
