package dev.inlay.content.row;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.inlay.content.schema.ContentType;
import dev.inlay.content.schema.Nodes;
import dev.inlay.content.schema.Translations;
import dev.inlay.content.schema.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A type with its behaviours. */
public record Model(ContentType type, List<Behavior> behaviors) {
  public String id() {
    return type.id();
  }

  public <B extends Behavior> Optional<B> behavior(Class<B> kind) {
    return behaviors.stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }

  public Map<String, Method> methods() {
    Map<String, Method> all = new LinkedHashMap<>();
    behaviors.forEach(behavior -> all.putAll(behavior.methods()));
    return all;
  }

  public boolean isPersonal() {
    return behaviors.stream().anyMatch(Behavior::isPersonal);
  }

  public void requireRead(Viewer viewer) {
    if (!viewer.passes(type.read())) {
      throw viewer.refusal("read " + id());
    }
  }

  public void requireWrite(Viewer viewer) {
    if (!viewer.passes(type.write())) {
      throw viewer.refusal("change " + id());
    }
  }

  /** A key in its one spelling; null if no row could have it. */
  public @Nullable String keyOf(String given) {
    try {
      return Nodes.text(Values.read(type.keyColumn(), TextNode.valueOf(given), Translations.FIRST));
    } catch (Values.Wrong impossible) {
      return null;
    }
  }

  /** Where the API has it. */
  public String address() {
    return "/api/v1/content/" + type.addon() + "/" + type.name();
  }

  /** A page-link, without its scheme, to one of its screens on the site. */
  public String link(String screen) {
    return type.presentation().zone() + ":" + type.presentation().module() + ":" + screen;
  }
}
