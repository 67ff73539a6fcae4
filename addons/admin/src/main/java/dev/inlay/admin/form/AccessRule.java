package dev.inlay.admin.form;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.html.Text.say;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import dev.inlay.admin.html.Text;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Everyone, members, or some groups: a choice, and a box for the groups.
 *
 * @param unset the label for having no rule; null if there must be one
 */
public record AccessRule(@Nullable Text unset) implements Control {
  private static final String GROUPS = "groups";

  @Override
  public List<String> show(JsonNode value) {
    return value.isArray()
        ? List.of(GROUPS, String.join(", ", Trees.texts(value)))
        : List.of(Trees.text(value), "");
  }

  @Override
  public @Nullable JsonNode read(List<String> typed) {
    return Control.first(typed).equals(GROUPS)
        ? Typed.split(groups(typed), ",")
        : Typed.LINE.read(typed);
  }

  @Override
  public Node draw(String name, List<String> typed, UnaryOperator<Tag> identify) {
    Choice kinds = Choice.constants("public", "member", GROUPS);
    Text label = say("GROUPS_LABEL");
    return tag(
        "div.adm-access",
        (unset == null ? kinds : kinds.orNone(unset)).draw(name, typed, identify),
        Typed.LINE.draw(
            name,
            List.of(groups(typed)),
            box -> box.with("aria-label", label).with("placeholder", label)));
  }

  private static String groups(List<String> typed) {
    return typed.size() > 1 ? typed.get(1) : "";
  }
}
