package dev.inlay.admin.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element, built up in place. */
public final class Tag implements Node {
  private static final Set<String> VOID = Set.of("input", "br", "hr", "img");

  private final String name;
  private final Map<String, Text> attributes = new LinkedHashMap<>();
  private final List<Node> children = new ArrayList<>();

  private Tag(String name) {
    this.name = name;
  }

  /** Takes a name with its classes, such as {@code p.muted}. */
  public static Tag tag(String selector, Node... children) {
    String[] parts = selector.split("\\.", 2);
    Tag tag = new Tag(parts[0]).add(children);
    return parts.length == 1 ? tag : tag.with("class", parts[1].replace('.', ' '));
  }

  public static Tag tag(String selector, Stream<? extends Node> children) {
    return tag(selector, Node.of(children));
  }

  public Tag add(Node... more) {
    children.addAll(List.of(more));
    return this;
  }

  public Tag with(String attribute, Text value) {
    attributes.put(attribute, value);
    return this;
  }

  /** Null leaves the attribute out. */
  public Tag with(String attribute, @Nullable String value) {
    return value == null ? this : with(attribute, Text.text(value));
  }

  public Tag flag(String attribute, boolean set) {
    return set ? with(attribute, "") : this;
  }

  @Override
  public void write(StringBuilder out, Strings strings) {
    out.append('<').append(name);
    attributes.forEach(
        (attribute, value) -> {
          out.append(' ').append(attribute).append("=\"");
          value.write(out, strings);
          out.append('"');
        });
    // A browser drops the first line break of these, which may be the author's.
    out.append(name.equals("textarea") || name.equals("pre") ? ">\n" : ">");
    if (!VOID.contains(name)) {
      children.forEach(child -> child.write(out, strings));
      out.append("</").append(name).append('>');
    }
  }
}
