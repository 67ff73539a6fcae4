package dev.inlay.admin.layout;

import static dev.inlay.admin.html.Tag.tag;
import static dev.inlay.admin.layout.Widgets.link;

import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.screen.Link;
import dev.inlay.admin.screen.Visit;

/** Links between the screens of one thing. */
public final class Tabs {
  private final Tag list = tag("ul");
  private final Text name;

  public Tabs(Text name) {
    this.name = name;
  }

  public Tabs add(Link to, Node label, boolean current) {
    list.add(
        tag(
            "li",
            link(to, label)
                .with("class", current ? "adm-current" : null)
                .with("aria-current", current ? "page" : null)));
    return this;
  }

  /** The tab is current if the visit is to its screen. */
  public Tabs add(Visit visit, Link to, Text label) {
    return add(to, label, to.path().equals(visit.here().path()));
  }

  public Node node() {
    return tag("nav.adm-tabs", list).with("aria-label", name);
  }
}
