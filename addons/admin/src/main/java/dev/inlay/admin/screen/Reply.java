package dev.inlay.admin.screen;

import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Text;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a screen answers. */
public sealed interface Reply {
  /**
   * A page in its zone's frame.
   *
   * @param trail links to the screens above it
   * @param tools what stands beside its title
   */
  record Page(int status, Text title, Node trail, Node tools, Node body) implements Reply {
    public Page under(Node links) {
      return new Page(status, title, links, tools, body);
    }

    public Page withTools(Node... nodes) {
      return new Page(status, title, trail, Node.of(nodes), body);
    }

    public Page withStatus(int other) {
      return new Page(other, title, trail, tools, body);
    }
  }

  /** On to another screen, which shows the message. */
  record Redirect(Link to, @Nullable Text message) implements Reply {}

  /** Parts of a page for a script to put in place, by the ids of their elements. */
  record Parts(Map<String, Node> byId) implements Reply {}

  static Page page(Text title, Node... body) {
    return new Page(200, title, Node.NONE, Node.NONE, Node.of(body));
  }

  static Reply done(Link to, Text message) {
    return new Redirect(to, message);
  }

  static Reply redirect(Link to) {
    return new Redirect(to, null);
  }
}
