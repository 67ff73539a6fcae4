package dev.inlay.pages.site;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.json.Field;
import java.net.URL;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Nested links that an editor has arranged. */
public record Menu(@Nullable Label title, List<Item> items) {
  public static final int MAX_DEPTH = 5;

  private static final int MAX_ITEMS = 500;
  private static final Pattern LINK =
      Pattern.compile("(?!(?i:https?://|mailto:|inlay:)|/)[^\\p{Cntrl}]{1,500}");

  /** Editors may not write script, so no other scheme will do. */
  private static final Pattern URL =
      Pattern.compile("(?i)(https?://|mailto:|tel:|#|/(?![/\\\\]))[^\\p{Cntrl}]{0,2000}");

  /**
   * A link to a page, a link to an address, or with neither a heading.
   *
   * @param label null for the title of the page that it links to
   * @param access a rule that a visitor must pass beside that page's own
   */
  public record Item(
      @Nullable Label label,
      @Nullable String link,
      @Nullable String url,
      @Nullable Access access,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Item> children) {

    /** A stored item with no children lacks the field. */
    public Item {
      children = requireNonNullElse(children, List.of());
    }
  }

  /** Reads a whole document, or throws a 422 with all its faults. */
  public static Menu read(Field menu) {
    menu.allowing("name", "title", "items", "etag");
    Menu result = new Menu(Label.read(menu.get("title")), items(menu.get("items"), 1));
    if (count(result.items()) > MAX_ITEMS) {
      menu.get("items").fault("at most " + MAX_ITEMS + " items in all");
    }
    menu.check();
    return result;
  }

  private static List<Item> items(Field list, int depth) {
    if (depth > MAX_DEPTH && !list.items().isEmpty()) {
      list.fault("at most " + MAX_DEPTH + " levels of items");
      return List.of();
    }
    return list.items().stream().map(item -> item(item, depth)).toList();
  }

  private static Item item(Field item, int depth) {
    item.allowing("label", "link", "url", "access", "children");
    Field link = item.get("link");
    Field url = item.get("url");
    Label label = Label.read(item.get("label"));
    if (link.isPresent() && url.isPresent()) {
      url.fault("no url, since the item has a link");
    }
    if (label == null && !link.isPresent()) {
      item.get("label").fault("a label, since the item has no link to a page");
    }
    return new Item(
        label,
        link.isPresent()
            ? link.matching(LINK, "a page-link such as site:about; an address goes in url")
            : null,
        url.isPresent()
            ? url.matching(URL, "a path, or an http, https, mailto or tel address")
            : null,
        item.get("access").isPresent() ? Access.read(item.get("access")) : null,
        items(item.get("children"), depth + 1));
  }

  private static int count(List<Item> items) {
    return items.stream().mapToInt(item -> 1 + count(item.children())).sum();
  }
}
