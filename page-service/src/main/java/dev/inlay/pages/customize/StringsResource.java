package dev.inlay.pages.customize;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.json.Field;
import dev.inlay.contracts.language.AppStrings;
import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import dev.inlay.contracts.wire.Listing;
import dev.inlay.kit.api.OpenTo;
import dev.inlay.kit.api.OpenToAddons;
import dev.inlay.kit.api.Requests;
import dev.inlay.kit.store.Store;
import dev.inlay.pages.addon.Addon;
import dev.inlay.pages.files.FileStore;
import dev.inlay.pages.files.SiteFiles;
import dev.inlay.pages.language.AddonPacks;
import dev.inlay.pages.language.BundledPacks;
import dev.inlay.pages.language.Pack;
import dev.inlay.pages.limits.Workers;
import dev.inlay.pages.world.AppView;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An app's language strings, one by one. Its overrides are kept in its packs. */
@Path("/api/v1/apps/{app}/strings")
@OpenTo(Member.EDITORS)
public class StringsResource {
  private static final int MAX_VALUE = 20_000;
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private final FileCalls calls;
  private final FileStore store;
  private final AddonPacks packs;
  private final Workers workers;

  StringsResource(FileCalls calls, FileStore store, AddonPacks packs, Workers workers) {
    this.calls = calls;
    this.store = store;
    this.packs = packs;
    this.workers = workers;
  }

  @GET
  @OpenToAddons
  public Uni<Listing<StringTable.Row>> list(
      @PathParam("app") String name,
      @QueryParam("language") @Nullable String asked,
      @QueryParam("addon") @Nullable String only,
      @QueryParam("q") @Nullable String text,
      HttpServerRequest request) {
    return calls.current(
        request,
        files -> {
          AppView app = calls.app(name);
          String language =
              checkLanguage(requireNonNullElse(asked, app.settings().languages().get(0)), 400);
          List<Addon> addons =
              app.addons().all().values().stream()
                  .filter(addon -> only == null || addon.name().equals(only))
                  .toList();
          StringTable table = new StringTable(app, language, requireNonNullElse(text, ""));
          return Future.join(
                  addons.stream()
                      .map(addon -> packs.load(addon, app.languagesFor(language), PATIENCE))
                      .toList())
              .compose(
                  loaded ->
                      workers.run(
                          () -> {
                            List<StringTable.Row> rows =
                                new ArrayList<>(
                                    only == null || only.equals(AppStrings.INLAY)
                                        ? table.rows(null, BundledPacks::of)
                                        : List.of());
                            addons.forEach(
                                addon ->
                                    rows.addAll(
                                        table.rows(addon.name(), tag -> packs.held(addon, tag))));
                            return new Listing<>(rows, null);
                          }));
        });
  }

  @PUT
  @Path("{language}/{key}")
  public Uni<Response> put(
      @PathParam("app") String app,
      @PathParam("language") String language,
      @PathParam("key") String key,
      HttpServerRequest request,
      byte[] body) {
    Field document = Requests.body(body).allowing("value");
    String value = document.get("value").text().strip();
    if (value.length() > MAX_VALUE) {
      document.get("value").fault("at most " + MAX_VALUE + " characters");
    }
    document.check();
    return calls.current(
        request,
        files ->
            store
                .edit(placeOf(app, language, key), pack -> bounded(Pack.edit(pack, key, value)))
                .compose(
                    written ->
                        calls.saved(
                            new Store.Written<>(false, written.revision()),
                            Map.of("key", key, "value", value))));
  }

  @DELETE
  @Path("{language}/{key}")
  public Uni<Response> delete(
      @PathParam("app") String app,
      @PathParam("language") String language,
      @PathParam("key") String key,
      HttpServerRequest request) {
    return calls.current(
        request,
        files ->
            store
                .edit(
                    placeOf(app, language, key),
                    pack -> {
                      if (!Pack.parse(pack).strings().containsKey(key)) {
                        throw new ProblemException(
                            404,
                            new Fault("key", key, "a string that was overridden through the API"));
                      }
                      return Pack.edit(pack, key, null);
                    })
                .compose(written -> calls.saved(written, null)));
  }

  private static String bounded(String pack) {
    if (pack.getBytes(UTF_8).length > FilePath.MAX_TEXT) {
      throw new ProblemException(
          413, "With this string, the app's pack would be over " + FilePath.MAX_TEXT + " bytes.");
    }
    return pack;
  }

  private FileStore.Place placeOf(String app, String language, String key) {
    if (!Pack.KEY.matcher(key).matches()) {
      throw new ProblemException(
          422, new Fault("key", key, "a name such as SIGN_IN, or polls:VOTE for an addon's"));
    }
    return new FileStore.Place(
        SiteFiles.packName(calls.app(app).name(), checkLanguage(language, 422)), app);
  }

  private static String checkLanguage(String language, int status) {
    if (!Names.LANGUAGE.matcher(language).matches()) {
      throw new ProblemException(status, new Fault("language", language, Names.LANGUAGE_EXPECTED));
    }
    return language;
  }
}
