package dev.inlay.pages.routing;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.manifest.AddonModule;
import dev.inlay.contracts.text.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes the built-in forms of an address. */
final class AddressForms {
  static final String INDEX = "index.php";
  static final String LANGUAGE = "lang";
  static final String ARGUMENT = "arg";

  private static final String PG = "pg";
  private static final String HTM = ".htm";

  private final Catalog catalog;

  AddressForms(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Whether text survives as a path segment: browsers and proxies drop or fold these three. */
  static boolean isSegment(String text) {
    return !text.isEmpty() && !text.equals(".") && !text.equals("..");
  }

  static Query language(Target target) {
    return Query.EMPTY.with(LANGUAGE, target.language());
  }

  /** What an address says, whether or not that exists. */
  Target read(Address address) {
    List<String> path = new ArrayList<>(address.segments());
    boolean named =
        !path.isEmpty()
            && !path.get(0).equals(Catalog.ROOT_ZONE)
            && catalog.zones().contains(path.get(0));
    String zone = named ? path.remove(0) : Catalog.ROOT_ZONE;
    Query query = address.query();
    if (path.equals(List.of(INDEX))) {
      String page = requireNonNullElse(query.first("page"), "");
      boolean module = isModule(zone, page.isEmpty() ? catalog.defaultPage(zone) : page);
      query = query.withoutFirst("page");
      return new Target(
          zone,
          page,
          module ? query.first("type") : null,
          null,
          List.of(),
          module ? query.withoutFirst("type") : query,
          null);
    }
    if (path.size() > 1 && path.get(0).equals(PG)) {
      path.remove(0);
    }
    int last = path.size() - 1;
    if (last >= 0 && path.get(last).endsWith(HTM) && path.get(last).length() > HTM.length()) {
      path.set(last, path.get(last).substring(0, path.get(last).length() - HTM.length()));
    }
    String page = String.join("/", path);
    if (path.size() < 2
        || storedPage(zone, page) != null
        || !catalog.hasModule(zone, path.get(0))) {
      return new Target(zone, page, null, null, List.of(), query, null);
    }
    String id = path.size() > 2 ? path.get(2) : null;
    return new Target(
        zone, path.get(0), path.get(1), id, path.stream().skip(3).toList(), query, null);
  }

  /** The stored page of this name, or the default page of the folder of this name. */
  @Nullable String storedPage(String zone, String page) {
    if (catalog.hasStoredPage(zone, page)) {
      return page;
    }
    String inFolder = page + "/" + catalog.defaultPage(zone);
    return !catalog.hasModule(zone, page) && catalog.hasStoredPage(zone, inFolder)
        ? inFolder
        : null;
  }

  /** A stored page hides a module of the same name: the site overrides the addon. */
  boolean isModule(String zone, String page) {
    return catalog.hasModule(zone, page) && !catalog.hasStoredPage(zone, page);
  }

  /** A target in one form; {@code brief} leaves out the default page and the default screen. */
  Address write(Target target, LinkForm form, boolean brief) {
    List<String> path = new ArrayList<>();
    if (!target.zone().equals(Catalog.ROOT_ZONE)) {
      path.add(target.zone());
    }
    boolean more = target.id() != null || !target.args().isEmpty();
    String screen =
        brief && !more && AddonModule.DEFAULT_SCREEN.equals(target.screen())
            ? null
            : target.screen();
    String page = brief && screen == null ? withoutDefault(target) : target.page();
    Query query = Query.EMPTY;
    if (!page.isEmpty()) {
      query = writePage(path, form, page, screen, target);
    }
    return new Address(path, query.with(language(target)).with(target.query()));
  }

  private static Query writePage(
      List<String> path, LinkForm form, String page, @Nullable String screen, Target target) {
    if (form == LinkForm.INDEX) {
      path.add(INDEX);
      return withIdAndArguments(Query.EMPTY.with("page", page).with("type", screen), target);
    }
    if (form == LinkForm.PG) {
      path.add(PG);
    }
    path.addAll(List.of(page.split("/", -1)));
    if (form == LinkForm.QUERY) {
      return withIdAndArguments(Query.EMPTY.with("action", screen), target);
    }
    Stream.of(screen, target.id()).filter(Objects::nonNull).forEach(path::add);
    path.addAll(target.args());
    if (form == LinkForm.HTM) {
      path.add(path.remove(path.size() - 1) + HTM);
    }
    return Query.EMPTY;
  }

  private static Query withIdAndArguments(Query start, Target target) {
    Query query = start.with("id", target.id());
    for (String argument : target.args()) {
      query = query.with(ARGUMENT, argument);
    }
    return query;
  }

  private String withoutDefault(Target target) {
    String page = target.page();
    String usual = catalog.defaultPage(target.zone());
    if (page.equals(usual)) {
      return "";
    }
    return page.endsWith("/" + usual)
        ? page.substring(0, page.length() - usual.length() - 1)
        : page;
  }
}
