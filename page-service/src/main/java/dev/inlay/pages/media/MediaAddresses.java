package dev.inlay.pages.media;

import dev.inlay.contracts.manifest.Addresses;
import dev.inlay.contracts.text.Html;
import dev.inlay.contracts.text.Percent;
import dev.inlay.kit.service.ServiceSecret;
import dev.inlay.kit.service.Signer;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.files.SiteFile;
import dev.inlay.pages.plan.Part;
import dev.inlay.pages.routing.PageLink;
import dev.inlay.pages.routing.RouteTable;
import dev.inlay.pages.world.AppView;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The public addresses of media files and of addons' assets. */
@Singleton
public final class MediaAddresses {
  static final String ROOT = "/" + RouteTable.MEDIA + "/";
  static final String FINGERPRINT = "~";
  static final String SIGNATURE = "~link-";

  /** After an addon's name in a signed address. No name has a dot. */
  static final String CANARY = ".canary";

  private static final String CSS = ".css";

  private final Signer signer;

  MediaAddresses(ServiceSecret secret) {
    this.signer = secret.signer("asset");
  }

  /** The address of a path, with a fingerprint if something is there. */
  public String of(AppView app, String path) {
    SiteFile file = app.files().media(app.name(), app.settings().theme(), path);
    Addon addon = file == null ? owner(app, path) : null;
    if (file == null && addon == null) {
      file = app.files().extra(path);
    }
    String stamp = addon != null ? stamp(addon) : file != null ? file.fingerprint() : null;
    return app.routes().prefix()
        + ROOT
        + (stamp == null ? "" : FINGERPRINT + stamp + "/")
        + Percent.encodePath(path);
  }

  /**
   * The address of something that an addon linked to; null if it is nothing a browser could load.
   *
   * @param call the address whose answer held the link
   */
  public @Nullable String ofLink(AppView app, Addon addon, URI call, String reference) {
    String media = PageLink.SCHEME + RouteTable.MEDIA + ":";
    if (reference.startsWith(media)) {
      return of(app, Percent.decode(reference.substring(media.length())));
    }
    URI address;
    try {
      address = Addresses.resolve(call, reference);
    } catch (IllegalArgumentException malformed) {
      return null;
    }
    if (!Addresses.sameOrigin(address, addon.url())) {
      return address.getScheme().matches("(?i)https?") ? address.toString() : null;
    }
    String assets = addon.manifest().assets();
    String folder = assets == null ? null : addon.resolve(assets).toString();
    if (folder != null && address.getRawQuery() == null && address.toString().startsWith(folder)) {
      return of(
          app, addon.name() + "/" + Percent.decode(address.toString().substring(folder.length())));
    }
    String target =
        addon.name()
            + (addon.stable() == null ? "" : CANARY)
            + Addresses.requestTarget(address).replace("'", "%27");
    return app.routes().prefix() + ROOT + SIGNATURE + signer.sign(target) + "/" + target;
  }

  /** A stylesheet, or its override for the first of some call sites that the theme has one for. */
  public Part.Asset atCallSite(AppView app, Part.Asset asset, List<String> sites) {
    String stamped = app.routes().prefix() + ROOT + FINGERPRINT;
    String address = asset.address();
    if (!address.startsWith(stamped) || !address.endsWith(CSS)) {
      return asset;
    }
    String stem =
        Percent.decode(
            address.substring(
                address.indexOf('/', stamped.length()) + 1, address.length() - CSS.length()));
    return sites.stream()
        .map(site -> stem + "@" + site + CSS)
        .filter(path -> app.theme().best("media/" + path) != null)
        .findFirst()
        .map(path -> of(app, path))
        .map(
            other ->
                new Part.Asset(
                    other, asset.html().replace(Html.escape(address), Html.escape(other))))
        .orElse(asset);
  }

  boolean isSigned(String target, String signature) {
    return signer.verifies(target, signature);
  }

  /** The addon whose assets folder a path lies in. */
  static @Nullable Addon owner(AppView app, String path) {
    int slash = path.indexOf('/');
    Addon addon = slash < 0 ? null : app.addon(path.substring(0, slash));
    return addon == null || addon.manifest().assets() == null ? null : addon;
  }

  /** An addon's assets are taken to change only when it is installed anew. */
  static String stamp(Addon addon) {
    return addon.manifest().version().replace('+', '-') + "-" + addon.revision();
  }
}
