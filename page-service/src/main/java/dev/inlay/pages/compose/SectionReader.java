package dev.inlay.pages.compose;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.answer.LinkHeader;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.manifest.Podlet;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.TextDecoder;
import dev.inlay.contracts.wire.InlayHeaders;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.addon.AddonFailure;
import dev.inlay.pages.addon.Answer;
import dev.inlay.pages.addon.Encodings;
import dev.inlay.pages.addon.OptionValues;
import dev.inlay.pages.addon.Podlets;
import dev.inlay.pages.files.SiteFile;
import dev.inlay.pages.limits.Limits;
import dev.inlay.pages.limits.Workers;
import dev.inlay.pages.markup.Fragment;
import dev.inlay.pages.media.AddonFiles;
import dev.inlay.pages.media.MediaAddresses;
import dev.inlay.pages.plan.Part;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.plan.Section;
import dev.inlay.pages.theme.Sandbox;
import dev.inlay.pages.theme.Themes;
import dev.inlay.pages.world.AppView;
import io.quarkus.qute.Template;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpHeaders;
import jakarta.inject.Singleton;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private static final Pattern CHARSET =
      Pattern.compile("(?i);\\s*charset\\s*=\\s*[\"']?([\\w:.-]+)");

  private record View(String template, Object data, @Nullable String standard) {}

  private final Workers workers;
  private final Sandbox sandbox;
  private final Themes themes;
  private final AddonFiles files;
  private final MediaAddresses media;
  private final long limit;
  private final Cache<String, Template> parsed = Caffeine.newBuilder().maximumSize(2_000).build();

  SectionReader(
      Workers workers,
      Sandbox sandbox,
      Themes themes,
      AddonFiles files,
      MediaAddresses media,
      Limits limits) {
    this.workers = workers;
    this.sandbox = sandbox;
    this.themes = themes;
    this.files = files;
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
      return workers
          .run(() -> view(answer, source.options()))
          .compose(view -> render(app, source.addon(), view));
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

  private View view(Answer.Whole answer, OptionValues options) {
    JsonNode view =
        Documents.parseJson(
            TextDecoder.decode(Encodings.decode(answer, limit), charset(answer.headers())));
    String name = view.path("template").asText();
    if (!Names.TEMPLATE.matcher(name).matches()) {
      throw bad("its view's template is '" + name + "', expected a name such as poll");
    }
    Object data =
        view.hasNonNull("data") ? Json.read(view.get("data").toString(), Object.class) : Map.of();
    if (data instanceof Map<?, ?> own && !options.open().isEmpty()) {
      Map<Object, Object> variables = new HashMap<>(own);
      variables.putIfAbsent("options", options.open());
      data = variables;
    }
    return new View(name.replaceFirst("\\.html$", ""), data, view.path("default").textValue());
  }

  private Future<Fragment> render(AppView app, Addon addon, View view) {
    Optional<Template> override =
        themes.override(app.files(), app.settings().theme(), addon.name(), view.template());
    if (override.isPresent()) {
      return workers.run(() -> render(override.get(), view));
    }
    URI address = addon.resolve(addon.manifest().templates() + view.template() + ".html");
    Future<AddonFiles.Fetched> file = files.fetch(addon, address);
    String standard = view.standard();
    if (standard != null) {
      AddonFiles.Fetched given =
          new AddonFiles.Fetched(
              SiteFile.of(view.template(), standard.getBytes(UTF_8)), "text/html; charset=utf-8");
      file = file.map(own -> own.file() == null ? given : own).otherwise(given);
    }
    return file.compose(fetched -> workers.run(() -> render(parse(address, fetched), view)));
  }

  private Template parse(URI address, AddonFiles.Fetched fetched) {
    SiteFile file = fetched.file();
    if (file == null) {
      throw bad("it has no template at " + address.getPath());
    }
    return parsed.get(
        file.fingerprint(),
        key ->
            sandbox.parse(
                file.name(),
                TextDecoder.decode(
                    requireNonNull(file.content()).getBytes(), charset(fetched.type()))));
  }

  private Fragment render(Template template, View view) {
    return Fragment.read(sandbox.render(template, view.data()).getBytes(UTF_8), UTF_8);
  }

  private List<Part.Asset> assets(AppView app, Addon addon, URI address, MultiMap headers) {
    Podlet podlet = addon.manifest().podlet();
    if (!headers.contains("link") && podlet == null) {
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
      String open = media.ofLink(app, addon, address, link.reference());
      if (open != null) {
        assets.add(new Part.Asset(open, link.toTag(open)));
      }
    }
    return assets;
  }

  private static @Nullable String title(MultiMap headers, Fragment fragment) {
    String header = headers.get(InlayHeaders.TITLE);
    String title = header == null ? fragment.title() : Percent.decodeOctets(header);
    return title == null || title.length() <= MAX_TITLE ? title : title.substring(0, MAX_TITLE);
  }

  private static @Nullable Charset charset(MultiMap headers) {
    return charset(requireNonNullElse(headers.get(HttpHeaders.CONTENT_TYPE), ""));
  }

  private static @Nullable Charset charset(String type) {
    Matcher charset = CHARSET.matcher(type);
    return charset.find() ? Fragment.charset(charset.group(1)) : null;
  }

  private static AddonFailure bad(String why) {
    return new AddonFailure(AddonFailure.Kind.BAD_ANSWER, why);
  }
}
