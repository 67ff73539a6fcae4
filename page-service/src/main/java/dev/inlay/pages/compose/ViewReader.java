package dev.inlay.pages.compose;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.json.Json;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.text.TextDecoder;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.addon.Facts;
import dev.inlay.pages.addon.OptionValues;
import dev.inlay.pages.files.SeenFiles;
import dev.inlay.pages.files.SiteFile;
import dev.inlay.pages.limits.Workers;
import dev.inlay.pages.markup.Fragment;
import dev.inlay.pages.media.AddonFiles;
import dev.inlay.pages.rendition.Renditions;
import dev.inlay.pages.routing.Catalog;
import dev.inlay.pages.routing.Target;
import dev.inlay.pages.symbol.Viewer;
import dev.inlay.pages.theme.Sandbox;
import dev.inlay.pages.theme.Themes;
import dev.inlay.pages.world.AppView;
import io.quarkus.qute.Template;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Renders an addon's view: a template's name, and data for it. */
@Singleton
final class ViewReader {
  /** A view; {@code standard} is the template's source, if it brought one along. */
  private record View(String template, Object data, @Nullable String standard) {}

  private final Workers workers;
  private final Sandbox sandbox;
  private final Themes themes;
  private final AddonFiles files;
  private final SeenFiles seen;
  private final Renditions renditions;
  private final Cache<String, Template> parsed = Caffeine.newBuilder().maximumSize(2_000).build();

  ViewReader(
      Workers workers,
      Sandbox sandbox,
      Themes themes,
      AddonFiles files,
      SeenFiles seen,
      Renditions renditions) {
    this.workers = workers;
    this.sandbox = sandbox;
    this.themes = themes;
    this.files = files;
    this.seen = seen;
    this.renditions = renditions;
  }

  /**
   * The view is rendered for what its call was told, so a broken one fails before it is cached. If
   * its template asked anything, the plan is late, and is rendered again for other answers.
   */
  Future<Fragment> read(AppView app, Source source, Supplier<String> json) {
    return workers
        .run(() -> parse(json.get(), source.options()))
        .compose(
            view ->
                template(app, source.addon(), view)
                    .map(
                        usual ->
                            themes.view(
                                app.theme(),
                                source.addon().name(),
                                view.template(),
                                usual,
                                view.data())))
        .compose(
            late ->
                renditions
                    .of(app, late, viewerOf(app, source.facts()))
                    .map(
                        made ->
                            made.dimensions().isEmpty() && made.freshUntil() == Long.MAX_VALUE
                                ? new Fragment(made.section().plan(), made.section().title())
                                : new Fragment(late.toPlan(), null)));
  }

  private static View parse(String json, OptionValues options) {
    JsonNode view = Documents.parseJson(json);
    String name = view.path("template").asText();
    if (!Names.TEMPLATE.matcher(name).matches()) {
      throw SectionReader.bad(
          "its view's template is '" + name + "', expected a name such as poll");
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

  /** The theme's override, else the addon's file, else what the view brought along. */
  private Future<Template> template(AppView app, Addon addon, View view) {
    seen.note(
        addon.name(),
        "templates/" + addon.name() + "/" + view.template() + ".html",
        view.standard());
    Optional<Template> override = themes.override(app.theme(), addon.name(), view.template());
    if (override.isPresent()) {
      return Future.succeededFuture(override.get());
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
    return file.compose(fetched -> parse(address, fetched));
  }

  private Future<Template> parse(URI address, AddonFiles.Fetched fetched) {
    SiteFile file = fetched.file();
    if (file == null) {
      throw SectionReader.bad("it has no template at " + address.getPath());
    }
    Template known = parsed.getIfPresent(file.fingerprint());
    return known != null
        ? Future.succeededFuture(known)
        : workers.run(
            () ->
                parsed.get(
                    file.fingerprint(),
                    key ->
                        sandbox.parse(
                            file.name(),
                            TextDecoder.decode(
                                requireNonNull(file.content()).getBytes(),
                                SectionReader.charset(fetched.type())))));
  }

  private static Viewer viewerOf(AppView app, Facts facts) {
    String[] page = requireNonNullElse(facts.page(), Catalog.ROOT_ZONE + ":").split(":", 2);
    return new Viewer(
        requireNonNullElse(facts.language(), app.settings().languages().get(0)),
        facts.user() == null
            ? null
            : new Member(
                facts.user(),
                requireNonNullElse(facts.userName(), ""),
                requireNonNullElse(facts.groups(), List.of())),
        requireNonNullElse(facts.device(), ""),
        Target.of(page[0], page[1]),
        "");
  }
}
