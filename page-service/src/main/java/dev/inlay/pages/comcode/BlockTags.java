package dev.inlay.pages.comcode;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.manifest.Names;
import dev.inlay.contracts.text.Query;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tags that place a block: {@code block} itself, and those that addons add. */
final class BlockTags {
  /** Attributes that say how a block is placed. The others are its params. */
  private static final List<String> PLACING = List.of("defer", "essential", "variant");

  private BlockTags() {}

  static void block(HtmlWriter out, Node.Tag tag) {
    String name = out.plain(tag).strip();
    if (out.scope.app().hasBlock(name)) {
      place(out, tag, name, null);
    } else {
      out.asText(
          tag,
          Names.IDENTIFIER.matcher(name).matches()
              ? "there is no block called " + name
              : "expected a block's name in it");
    }
  }

  /** The block gets what the tag encloses, which is also shown if it fails. */
  static void ofAddon(HtmlWriter out, Node.Tag tag) {
    String block = out.scope.app().blockOfTag(tag.name());
    if (block == null) {
      out.asText(tag, "there is no such tag");
    } else {
      place(out, tag, block, contentOf(out, tag));
    }
  }

  /** Comcode again, with its Tempcode worked out. */
  private static String contentOf(HtmlWriter out, Node.Tag tag) {
    StringBuilder content = new StringBuilder();
    for (Node node : tag.children()) {
      if (node instanceof Node.Tag inner) {
        content
            .append(out.source.text, inner.opening().at(), inner.opening().end())
            .append(contentOf(out, inner))
            .append(out.source.text, inner.closeAt(), inner.end());
      } else {
        content.append(
            node instanceof Node.Bullet bullet ? bullet.source() : out.plain(List.of(node)));
      }
    }
    return content.toString();
  }

  private static void place(HtmlWriter out, Node.Tag tag, String name, @Nullable String content) {
    List<String> attributes = new ArrayList<>(List.of("name", name));
    List<Query.Pair> params = new ArrayList<>();
    if (content != null) {
      params.add(new Query.Pair("content", content));
    }
    for (String key : tag.opening().attributes().keySet()) {
      String value = out.attribute(tag, key);
      if (!PLACING.contains(key)) {
        params.add(new Query.Pair(key, value));
      } else if (key.equals("variant") || !List.of("0", "false").contains(value)) {
        attributes.addAll(List.of(key, value));
      }
    }
    params.forEach(param -> attributes.addAll(List.of("param-" + param.key(), param.value())));
    String fault =
        out.scope.isChecking() ? out.scope.app().faultOfBlock(name, new Query(params)) : null;
    if (fault != null) {
      out.warn(tag, "will show nothing: " + fault);
    }
    out.open("inlay-block", attributes.toArray(String[]::new))
        .text(requireNonNullElse(content, ""))
        .close("inlay-block");
  }
}
