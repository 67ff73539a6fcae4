package dev.inlay.pages.compose;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.answer.LinkHeader;
import dev.inlay.contracts.manifest.Manifest;
import dev.inlay.contracts.manifest.Podlet;
import dev.inlay.contracts.text.Html;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.TextDecoder;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.addon.AddonFailure;
import dev.inlay.pages.addon.Answer;
import dev.inlay.pages.addon.Encodings;
import dev.inlay.pages.addon.Podlets;
import dev.inlay.pages.limits.Limits;
import dev.inlay.pages.limits.Workers;
import dev.inlay.pages.markup.Fragment;
import dev.inlay.pages.markup.PlanCompiler;
import dev.inlay.pages.media.MediaAddresses;
import dev.inlay.pages.plan.Part;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.plan.Section;
import dev.inlay.pages.world.AppView;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import jakarta.inject.Singleton;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns an addon's answer, HTML or a view, into a section. */
@Singleton
public final class SectionReader {
  /** Plain HTML up to this size costs less to read than to hand to another thread. */
  private static final int SMALL = 64 * 1024;

  private static final int MAX_TITLE = 500;
  private static final CharSequence LINK = HttpHeaders.createOptimized("link");
  private static final CharSequence TITLE = HttpHeaders.createOptimized(InlayHeaders.TITLE);
  private static final Pattern CHARSET =
      Pattern.compile("(?i);\\s*charset\\s*=\\s*[\"']?([\\w:.-]+)");

  private final Workers workers;
  private final ViewReader views;
  private final MediaAddresses media;
  private final long limit;

  SectionReader(Workers workers, ViewReader views, MediaAddresses media, Limits limits) {
    this.workers = workers;
    this.views = views;
    this.media = media;
    this.limit = limits.fragment().asLongValue();
  }

  /** Reads the answer to a call. */
  public Future<Section> read(AppView app, Source source, Answer.Whole answer) {
    Addon addon = source.addon();
    URI address = source.address();
    return fragment(app, source, answer)
        .map(
            fragment ->
                new Section(
                    fragment.plan(),
                    assets(app, addon, address, answer.headers()),
                    title(answer.headers(), fragment)));
  }

  private Future<Fragment> fragment(AppView app, Source source, Answer.Whole answer) {
    String type = Answer.typeOf(answer.headers());
    if (answer.body().length() == 0) {
      return Future.succeededFuture(new Fragment(Plan.EMPTY, null));
    }
    if (type.equals(InlayHeaders.VIEW_TYPE)) {
      return views.read(app, source, () -> text(answer));
    }
    if (type.equals("text/plain") && givesSymbol(source)) {
      return workers.run(
          () -> new Fragment(PlanCompiler.fragment(Html.escape(text(answer).strip())), null));
    }
    if (!type.equals("text/html")) {
      return Future.failedFuture(
          bad(
              "its Content-Type is '"
                  + type
                  + "', expected text/html or "
                  + InlayHeaders.VIEW_TYPE));
    }
    Supplier<Fragment> read =
        () -> Fragment.read(Encodings.decode(answer, limit), charset(answer.headers()));
    return answer.body().length() <= SMALL && !Encodings.isEncoded(answer.headers())
        ? Future.succeededFuture(read.get())
        : workers.run(read);
  }

  private String text(Answer.Whole answer) {
    return TextDecoder.decode(Encodings.decode(answer, limit), charset(answer.headers()));
  }

  private static boolean givesSymbol(Source source) {
    Manifest manifest = source.addon().manifest();
    return manifest.symbols().values().stream()
        .map(manifest.blocks()::get)
        .anyMatch(
            block ->
                block != null
                    && source
                        .addon()
                        .resolve(block.path())
                        .getPath()
                        .equals(source.address().getPath()));
  }

  private List<Part.Asset> assets(AppView app, Addon addon, URI address, MultiMap headers) {
    Podlet podlet = addon.manifest().podlet();
    if (!headers.contains(LINK) && podlet == null) {
      return List.of();
    }
    List<Part.Asset> assets = new ArrayList<>();
    for (Podlet.Asset asset :
        podlet == null
            ? List.<Podlet.Asset>of()
            : Stream.concat(podlet.css().stream(), podlet.js().stream()).toList()) {
      String open = media.ofLink(app, addon, address, asset.address());
      if (open != null && podlet != null) {
        assets.add(
            new Part.Asset(
                open,
                podlet.css().contains(asset)
                    ? Podlets.stylesheet(asset, open)
                    : Podlets.script(asset, open)));
      }
    }
    for (LinkHeader link : LinkHeader.parse(String.join(",", headers.getAll("link")))) {
      String open =
          podlet == null
              ? media.ofLink(app, addon, address, link.reference())
              : media.ofLink(app, addon, addon.url(), Podlet.reference(link.reference()));
      if (open != null) {
        assets.add(new Part.Asset(open, link.toTag(open)));
      }
    }
    return assets;
  }

  private static @Nullable String title(MultiMap headers, Fragment fragment) {
    String header = headers.get(TITLE);
    String title = header == null ? fragment.title() : Percent.decodeOctets(header);
    return title == null || title.length() <= MAX_TITLE ? title : title.substring(0, MAX_TITLE);
  }

  private static @Nullable Charset charset(MultiMap headers) {
    return charset(requireNonNullElse(headers.get(HttpHeaders.CONTENT_TYPE), ""));
  }

  static @Nullable Charset charset(String type) {
    if (type.equals("text/html; charset=utf-8") || type.equals("text/html;charset=UTF-8")) {
      return UTF_8;
    }
    Matcher charset = CHARSET.matcher(type);
    return charset.find() ? Fragment.charset(charset.group(1)) : null;
  }

  static AddonFailure bad(String why) {
    return new AddonFailure(AddonFailure.Kind.BAD_ANSWER, why);
  }
}
