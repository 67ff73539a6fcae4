package dev.inlay.admin.menus;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.admin.api.Trees;
import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.problem.ProblemException;
import java.util.regex.Pattern;

/** Changes a menu's document in place. A position is the indexes down to an item, such as 2.0. */
final class MenuTree {
  private static final Pattern POSITION = Pattern.compile("[0-9]{1,4}(\\.[0-9]{1,4}){0,9}");

  private final ObjectNode menu;

  MenuTree(JsonNode menu) {
    this.menu = Trees.copy(menu);
  }

  JsonNode document() {
    return menu;
  }

  JsonNode item(String position) {
    return siblings(position).get(index(position));
  }

  void append(JsonNode item) {
    menu.withArrayProperty("items").add(item);
  }

  void replace(String position, JsonNode item) {
    siblings(position).set(index(position), item);
  }

  JsonNode remove(String position) {
    return siblings(position).remove(index(position));
  }

  /** Goes up, down, in (below the item before it) or out (after its parent), if there is room. */
  void move(String position, String direction) {
    ArrayNode siblings = siblings(position);
    int index = index(position);
    String parent = parent(position);
    if (direction.equals("up") && index > 0) {
      siblings.insert(index - 1, siblings.remove(index));
    } else if (direction.equals("down") && index < siblings.size() - 1) {
      siblings.insert(index + 1, siblings.remove(index));
    } else if (direction.equals("in") && index > 0) {
      siblings.get(index - 1).withArrayProperty("children").add(siblings.remove(index));
    } else if (direction.equals("out") && !parent.isEmpty()) {
      siblings(parent).insert(index(parent) + 1, siblings.remove(index));
    }
  }

  /** How the API names a field of the item at a position, up to the field's own name. */
  static String faultPrefix(String position) {
    return "items[" + position.replace(".", "].children[") + "].";
  }

  private ArrayNode siblings(String position) {
    if (POSITION.matcher(position).matches()) {
      String parent = parent(position);
      JsonNode list = parent.isEmpty() ? menu.path("items") : item(parent).path("children");
      if (list instanceof ArrayNode array && array.has(index(position))) {
        return array;
      }
    }
    throw new ProblemException(
        404, new Fault("item", position, "the position of one of the menu's items"));
  }

  private static String parent(String position) {
    return position.substring(0, Math.max(0, position.lastIndexOf('.')));
  }

  private static int index(String position) {
    return Integer.parseInt(position.substring(position.lastIndexOf('.') + 1));
  }
}
