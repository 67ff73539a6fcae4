package dev.inlay.pages.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.plan.Token;
import dev.inlay.contracts.text.Html;
import dev.inlay.contracts.text.Percent;
import dev.inlay.contracts.text.Query;
import dev.inlay.kit.http.Buffers;
import dev.inlay.pages.plan.Part;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.routing.PageLink;
import dev.inlay.pages.routing.RouteTable;
import io.vertx.core.buffer.Buffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Compiles HTML to a plan in one pass. No input is an error, and none loses text. */
public final class PlanCompiler {
  static final String BLOCK = "inlay-block";
  static final String PARAM = "param-";

  private static final String SLOT = "inlay-slot";
  private static final String CSRF = PageLink.SCHEME + "_csrf";
  private static final String MEDIA = RouteTable.MEDIA + ":";

  /** Not {@code value}: a visitor's text often stands there, and a field can be sent anywhere. */
  private static final Pattern CSRF_HOLDERS = Pattern.compile("content|data-csrf");

  private static final Set<String> ADDRESSES =
      Set.of("href", "src", "action", "formaction", "poster", "data", "cite");

  /** Deeper tags lose their fallback to the block around them, which bounds every later walk. */
  private static final int MAX_OPEN_BLOCKS = 32;

  /** A block whose end tag hasn't come yet, and where its fallback starts among the parts. */
  private record Open(Part.Block block, int start, int firstPart) {}

  private final Buffer html;
  private final TagScanner tag;
  private final boolean layout;
  private final List<Part> parts = new ArrayList<>();
  private final Deque<Open> open = new ArrayDeque<>(2);
  private int copied;
  private boolean hasHeading;
  private boolean forMembers;

  /** Where the tokens of the form that is open stand among the parts; -1 if it has none. */
  private int formTokens = -1;

  private PlanCompiler(byte[] html, boolean layout) {
    this.html = Buffers.wrap(html);
    this.tag = new TagScanner(html);
    this.layout = layout;
  }

  /** Compiles a fragment of UTF-8. The plan keeps the array. */
  public static Plan fragment(byte[] html) {
    return html.length > 0 && Glance.isPlain(html)
        ? new Plan(List.of(new Part.Bytes(Buffers.wrap(html))), false)
        : tagByTag(html);
  }

  /** Whatever this comes to act on, {@link Glance} has to suspect. */
  static Plan tagByTag(byte[] html) {
    return new PlanCompiler(html, false).compile();
  }

  public static Plan fragment(String html) {
    return fragment(html.getBytes(UTF_8));
  }

  /** A plan that places one block. */
  public static Plan block(String name, Query params) {
    return fragment(blockTag(name, params));
  }

  /** The tag that places a block. The params' names must be identifiers. */
  public static String blockTag(String name, Query params) {
    StringBuilder tag = new StringBuilder("<" + BLOCK + " name=\"" + Html.escape(name) + "\"");
    params
        .pairs()
        .forEach(
            pair ->
                tag.append(" " + PARAM + pair.key() + "=\"" + Html.escape(pair.value()) + "\""));
    return tag + "></" + BLOCK + ">";
  }

  /** Compiles a whole document with slots. If it has no tail, one goes at the end of its body. */
  public static Plan layout(String html) {
    return new PlanCompiler(html.getBytes(UTF_8), true).compile();
  }

  /** What a layout writes where it wants a {@link Part.Slot} or a {@link Token.Kind}. */
  public static String marker(Enum<?> slot) {
    return "<" + SLOT + " name=" + slot + ">";
  }

  private Plan compile() {
    while (tag.next()) {
      if (tag.opens(BLOCK)) {
        openBlock();
      } else if (tag.closes(BLOCK)) {
        closeBlock();
      } else if (layout && tag.opens(SLOT)) {
        cut(tag.start(), tag.end());
        addSlot(requireNonNullElse(tag.value("name"), ""));
      } else if (layout && tag.closes("body")) {
        cut(tag.start(), tag.start());
        addTail();
      } else {
        hasHeading |= open.isEmpty() && tag.opens("h1");
        replaceLinks();
        protectForms();
      }
    }
    cut(html.length(), html.length());
    if (layout) {
      addTail();
      Part flash = Part.Personal.of(Token.Kind.FLASH);
      if (!parts.contains(flash) && parts.contains(Part.Slot.MAIN)) {
        parts.add(parts.indexOf(Part.Slot.MAIN), flash);
      }
    }
    return new Plan(List.copyOf(parts), hasHeading);
  }

  private void addSlot(String name) {
    Arrays.stream(Part.Slot.values()).filter(slot -> slot.name().equals(name)).forEach(parts::add);
    for (Token.Kind kind : Token.Kind.values()) {
      if (kind.name().equals(name)) {
        parts.add(Part.Personal.of(kind));
        forMembers =
            kind == Token.Kind.IF_MEMBER
                || (forMembers && kind != Token.Kind.IF_GUEST && kind != Token.Kind.END_IF);
      }
    }
  }

  /** Tokens come first in a form, so that the gateway finds them before any file. */
  private void protectForms() {
    if (tag.opens("form")) {
      String authority =
          "post".equalsIgnoreCase(tag.value("method"))
              ? Forms.authorityOf(tag.value("action"))
              : null;
      formTokens = -1;
      if (authority != null) {
        cut(tag.end(), tag.end());
        formTokens = parts.size();
        parts.add(
            new Part.Personal(
                new Token(forMembers ? Token.Kind.MEMBER_FORM : Token.Kind.FORM, authority)));
      }
    } else if (tag.closes("form")) {
      formTokens = -1;
    } else if (formTokens >= 0
        && formTokens < parts.size()
        && parts.get(formTokens) instanceof Part.Personal own) {
      String authority = Forms.authorityOf(tag.value("formaction"));
      // One button that sends the form elsewhere would send its tokens along.
      if (authority == null
          || !(authority.isEmpty() || authority.equals(own.token().authority()))) {
        parts.set(formTokens, Part.Bytes.of(""));
      }
    }
  }

  private void addTail() {
    if (!parts.contains(Part.Slot.TAIL)) {
      parts.add(Part.Slot.TAIL);
    }
  }

  /** The block goes in at once with no fallback, so one that is never closed swallows nothing. */
  private void openBlock() {
    cut(tag.start(), tag.end());
    String name = requireNonNullElse(tag.value("name"), "");
    Part.Block block =
        new Part.Block(
            name,
            paramsOf(tag),
            Plan.EMPTY,
            isSet("defer"),
            isSet("essential"),
            requireNonNullElse(tag.value("variant"), ""),
            html.slice(tag.start(), tag.end()));
    parts.add(block);
    if (!tag.isSelfClosing() && open.size() < MAX_OPEN_BLOCKS) {
      open.push(new Open(block, tag.start(), parts.size()));
    }
  }

  static Query paramsOf(TagScanner tag) {
    Map<String, Query.Pair> params = new LinkedHashMap<>();
    for (int i = 0; i < tag.attributes(); i++) {
      String name = tag.attributeName(i);
      if (name.startsWith(PARAM)) {
        params.putIfAbsent(name, new Query.Pair(name.substring(PARAM.length()), tag.value(i)));
      }
    }
    return new Query(List.copyOf(params.values()));
  }

  private boolean isSet(String attribute) {
    String value = tag.value(attribute);
    return value != null && !value.equalsIgnoreCase("false");
  }

  private void closeBlock() {
    cut(tag.start(), tag.end());
    Open opened = open.poll();
    if (opened == null) {
      return;
    }
    List<Part> enclosed = parts.subList(opened.firstPart(), parts.size());
    Plan fallback =
        enclosed.stream().allMatch(PlanCompiler::isBlank)
            ? Plan.EMPTY
            : new Plan(List.copyOf(enclosed), false);
    enclosed.clear();
    Part.Block block = opened.block();
    parts.set(
        opened.firstPart() - 1,
        new Part.Block(
            block.name(),
            block.params(),
            fallback,
            block.defer(),
            block.essential(),
            block.variant(),
            html.slice(opened.start(), tag.end())));
  }

  private static boolean isBlank(Part part) {
    return part instanceof Part.Bytes run && run.bytes().toString().isBlank();
  }

  private void replaceLinks() {
    for (int i = 0; i < tag.attributes(); i++) {
      if (tag.valueStartsWith(i, CSRF)
          && CSRF_HOLDERS.matcher(tag.attributeName(i)).matches()
          && tag.value(i).equals(CSRF)) {
        cut(tag.attributeStart(i), tag.attributeEnd(i));
        parts.addAll(
            List.of(
                Part.Bytes.of(tag.attributeName(i) + "=\""),
                Part.Personal.of(Token.Kind.CSRF),
                Part.Bytes.of("\"")));
      } else if (tag.valueStartsWith(i, PageLink.SCHEME)
          && ADDRESSES.contains(tag.attributeName(i))) {
        cut(tag.attributeStart(i), tag.attributeEnd(i));
        String link = tag.value(i).substring(PageLink.SCHEME.length()).strip();
        parts.add(
            link.startsWith(MEDIA)
                ? new Part.Media(
                    tag.attributeName(i), Percent.decode(link.substring(MEDIA.length())))
                : new Part.Link(tag.attributeName(i), PageLink.parse(link)));
      }
    }
  }

  /** Keeps the bytes up to {@code from} and drops those from there up to {@code to}. */
  private void cut(int from, int to) {
    if (from > copied) {
      parts.add(new Part.Bytes(html.slice(copied, from)));
    }
    copied = to;
  }
}
