package dev.inlay.pages.comcode;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.text.Html;
import dev.inlay.pages.symbol.Scope;
import dev.inlay.pages.symbol.Symbols;
import java.util.List;

/** Writes one document. The tags' own writers call back here for what they enclose. */
final class HtmlWriter {
  final Source source;
  final Comcode.Kind kind;
  final Scope scope;
  final Titles titles = new Titles(this);
  private final Tempcode tempcode;
  private final StringBuilder out = new StringBuilder();
  private boolean inHtml;
  private boolean hasOwnHtml;

  HtmlWriter(Source source, Comcode.Kind kind, Scope scope) {
    this.source = source;
    this.kind = kind;
    this.scope = scope;
    this.tempcode = new Tempcode(source, scope);
  }

  Comcode.Written write(List<Node> nodes) {
    flow(tempcode.expand(nodes));
    titles.insertContents(out);
    return new Comcode.Written(out.toString(), hasOwnHtml);
  }

  /** Writes nodes as paragraphs, lists and boxes. */
  HtmlWriter flow(List<Node> nodes) {
    return flow(nodes, true);
  }

  /** The same; without {@code paragraphs}, lines and lists alone. */
  HtmlWriter flow(List<Node> nodes, boolean paragraphs) {
    if (inHtml) {
      return inline(nodes);
    }
    new Flow(this, paragraphs).write(nodes);
    return this;
  }

  HtmlWriter inline(List<Node> nodes) {
    for (Node node : nodes) {
      if (node instanceof Node.Text text) {
        out.append(inHtml ? text.text() : lines(Entities.decode(text.text())));
      } else if (node instanceof Node.Value value) {
        out.append(inHtml ? Html.escape(value.text()) : lines(value.text()));
      } else if (node instanceof Node.Bullet bullet) {
        out.append(bullet.source());
      } else if (node instanceof Node.Hole hole) {
        out.append(tempcode.mark(hole));
      } else if (node instanceof Node.Tag tag) {
        TagTable.write(this, tag);
      }
    }
    return this;
  }

  private static String lines(String text) {
    return Html.escape(text).replace("\n", "<br>\n");
  }

  /** Writes a tag's content, whose text is HTML. */
  void ownHtml(Node.Tag tag) {
    boolean before = inHtml;
    inHtml = true;
    hasOwnHtml = true;
    inline(tag.children());
    inHtml = before;
  }

  /** The content of a tag that shows it as it is. Within HTML, its author escapes it as HTML. */
  String verbatim(Node.Tag tag) {
    return inHtml ? Entities.decode(plain(tag)) : plain(tag);
  }

  /** Shows a tag as it was written, around its content, and says why. */
  void asText(Node.Tag tag, String why) {
    warn(tag, "is shown as text: " + why);
    text(source.text.substring(tag.opening().at(), tag.opening().end()));
    inline(tag.children()).text(source.text.substring(tag.closeAt(), tag.end()));
  }

  void warn(Node.Tag tag, String what) {
    scope.warn(
        source.lineOf(tag.opening().at()),
        source.quote(tag.opening().at(), tag.opening().end()) + " " + what);
  }

  /** An attribute's text; empty if the tag has none such. */
  String attribute(Node.Tag tag, String name) {
    return tempcode.plain(caption(tag, name)).strip();
  }

  /** An attribute's nodes, to write as content. */
  List<Node> caption(Node.Tag tag, String name) {
    return tag.opening().attributes().getOrDefault(name, List.of());
  }

  /** A tag's content as text. */
  String plain(Node.Tag tag) {
    return plain(tag.children());
  }

  String plain(List<Node> nodes) {
    return tempcode.plain(nodes);
  }

  /** One of Inlay's strings. */
  String string(String key) {
    return requireNonNullElse(Symbols.string(scope, null, key, List.of()), key);
  }

  /** Writes a start tag. Attributes are names and values in turn; one with no value is left out. */
  HtmlWriter open(String element, String... attributes) {
    out.append('<').append(element);
    for (int i = 0; i < attributes.length; i += 2) {
      if (!attributes[i + 1].isEmpty()
          || attributes[i].equals("alt")
          || attributes[i].startsWith("param-")) {
        out.append(' ')
            .append(attributes[i])
            .append("=\"")
            .append(Html.escape(attributes[i + 1]))
            .append('"');
      }
    }
    return html(">");
  }

  HtmlWriter close(String element) {
    return html("</" + element + ">");
  }

  HtmlWriter text(String text) {
    return html(Html.escape(text));
  }

  HtmlWriter html(String html) {
    out.append(html);
    return this;
  }

  int length() {
    return out.length();
  }
}
