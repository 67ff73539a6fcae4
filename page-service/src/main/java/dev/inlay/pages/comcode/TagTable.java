package dev.inlay.pages.comcode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Inlay's tags, by name. Any other may be an addon's. */
final class TagTable {
  /** How a tag stands among text. */
  private enum Shape {
    INLINE,
    /** It ends the paragraph. */
    BLOCK,
    /** It may be either, so no paragraph is put around it. */
    OPEN
  }

  /** A tag; a basic one is open to visitors too. */
  private record Entry(Shape shape, boolean basic, BiConsumer<HtmlWriter, Node.Tag> writer) {}

  private static final Map<String, Entry> TAGS = new HashMap<>();

  static {
    Map.of(
            "b",
            "strong",
            "i",
            "em",
            "u",
            "u",
            "s",
            "s",
            "sup",
            "sup",
            "sub",
            "sub",
            "ins",
            "ins",
            "del",
            "del",
            "highlight",
            "mark")
        .forEach(
            (name, element) ->
                add(
                    name,
                    Shape.INLINE,
                    (out, tag) -> out.open(element).inline(tag.children()).close(element)));
    add("tt", Shape.INLINE, (out, tag) -> out.open("code").text(out.verbatim(tag)).close("code"));
    add("no_parse", Shape.INLINE, (out, tag) -> out.text(out.verbatim(tag)));
    add(
        "color",
        Shape.INLINE,
        (out, tag) -> Styles.span(out, tag, Styles.color(out, tag, "param")));
    add("size", Shape.INLINE, (out, tag) -> Styles.span(out, tag, Styles.size(out, tag, "param")));
    add(
        "font",
        Shape.INLINE,
        (out, tag) ->
            Styles.span(out, tag, Styles.color(out, tag, "color") + Styles.size(out, tag, "size")));
    add("url", Shape.INLINE, LinkTags::url);
    add("page", Shape.INLINE, LinkTags::page);
    add("email", Shape.INLINE, LinkTags::email);
    add("img", Shape.INLINE, MediaTags::img);
    add("media", Shape.BLOCK, MediaTags::media);
    add("title", Shape.BLOCK, (out, tag) -> out.titles.title(tag));
    add("contents", Shape.BLOCK, (out, tag) -> out.titles.contents(tag));
    List.of("center", "left", "right").forEach(name -> add(name, Shape.BLOCK, BoxTags::align));
    add("indent", Shape.BLOCK, BoxTags::indent);
    add("list", Shape.BLOCK, BoxTags::list);
    add("code", Shape.BLOCK, BoxTags::code);
    add("codebox", Shape.BLOCK, BoxTags::code);
    add("quote", Shape.BLOCK, BoxTags::quote);
    add("box", Shape.BLOCK, BoxTags::box);
    add("hide", Shape.BLOCK, BoxTags::hide);
    TAGS.put("surround", new Entry(Shape.BLOCK, false, BoxTags::surround));
    TAGS.put("html", new Entry(Shape.OPEN, false, HtmlWriter::ownHtml));
    TAGS.put("semihtml", new Entry(Shape.OPEN, false, HtmlWriter::ownHtml));
    TAGS.put("block", new Entry(Shape.BLOCK, false, BlockTags::block));
    TAGS.put("include", new Entry(Shape.BLOCK, false, Includes::include));
  }

  private TagTable() {}

  private static void add(String name, Shape shape, BiConsumer<HtmlWriter, Node.Tag> writer) {
    TAGS.put(name, new Entry(shape, true, writer));
  }

  static void write(HtmlWriter out, Node.Tag tag) {
    Entry entry = TAGS.get(tag.name());
    if (out.kind == Comcode.Kind.BASIC && (entry == null || !entry.basic())) {
      out.asText(tag, "this tag can't be used here");
    } else if (entry == null) {
      BlockTags.ofAddon(out, tag);
    } else {
      entry.writer().accept(out, tag);
    }
  }

  static boolean isBlock(Node.Tag tag) {
    Entry entry = TAGS.get(tag.name());
    return entry != null && entry.shape() == Shape.BLOCK;
  }

  /** Whether a node may write something that a paragraph can't contain. */
  static boolean mayHoldBlocks(HtmlWriter out, Node node) {
    if (!(node instanceof Node.Tag tag)) {
      return false;
    }
    Entry entry = TAGS.get(tag.name());
    boolean itself =
        entry != null
            ? entry.shape() != Shape.INLINE
            : out.kind != Comcode.Kind.BASIC && out.scope.app().blockOfTag(tag.name()) != null;
    return itself || tag.children().stream().anyMatch(child -> mayHoldBlocks(out, child));
  }
}
