package dev.inlay.pages.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.owasp.html.HtmlPolicyBuilder;

/** Takes script, and all that could carry it, out of an editor's HTML. Blocks and links stay. */
final class Sanitizer {
  private static final String[] ELEMENTS =
      ("a abbr address article aside audio b bdi bdo blockquote br caption cite code col colgroup dd del"
              + " details dfn div dl dt em figcaption figure footer h1 h2 h3 h4 h5 h6 header hr i img ins kbd"
              + " li mark nav ol p picture pre q s samp section small source span strong sub summary sup"
              + " table tbody td tfoot th thead time tr u ul var video wbr "
              + "button fieldset form input label legend optgroup option select textarea "
              + PlanCompiler.BLOCK)
          .split(" ", -1);
  private static final String[] ATTRIBUTES =
      ("alt align aria-hidden aria-label aria-labelledby aria-describedby class colspan controls datetime"
              + " dir height id lang loading open reversed role rowspan scope span start title width")
          .split(" ", -1);
  private static final String[] FIELD_ATTRIBUTES =
      "checked cols for max maxlength min multiple name placeholder required rows selected type value"
          .split(" ", -1);
  private static final Pattern PARAM = Pattern.compile(PlanCompiler.PARAM + "[a-z0-9_-]+");

  /**
   * A form posts to this site alone, so a page can't collect what members type for someone else.
   */
  private static final Pattern OWN_ADDRESS = Pattern.compile("inlay:.*|/(?![/\\\\\\s]).*");

  private Sanitizer() {}

  static String clean(String html) {
    return clean(html, new HashSet<>());
  }

  /** The elements, as {@code <name}, and the attributes that cleaning takes out. */
  static Set<String> removedFrom(String html) {
    Set<String> removed = new LinkedHashSet<>();
    clean(html, removed);
    return removed;
  }

  private static String clean(String html, Set<String> removed) {
    Set<String> blockAttributes = new HashSet<>(Set.of("name", "defer", "essential", "variant"));
    String closed = closeEmptyBlocks(html, blockAttributes);
    return new HtmlPolicyBuilder()
        .allowElements(ELEMENTS)
        .allowWithoutAttributes("span", "input")
        .allowAttributes(ATTRIBUTES)
        .globally()
        .allowAttributes(blockAttributes.toArray(String[]::new))
        .onElements(PlanCompiler.BLOCK)
        .allowAttributes("href")
        .onElements("a")
        .allowAttributes("target")
        .matching(false, "_blank")
        .onElements("a")
        .allowAttributes("type")
        .onElements("ol")
        .allowAttributes("src")
        .onElements("img", "audio", "video", "source")
        .allowAttributes(FIELD_ATTRIBUTES)
        .onElements("button", "input", "label", "option", "select", "textarea")
        .allowAttributes("method", "enctype")
        .onElements("form")
        .allowAttributes("action")
        .matching(OWN_ADDRESS)
        .onElements("form")
        .allowUrlProtocols("http", "https", "mailto", "tel", "inlay")
        .allowStyling()
        .toFactory()
        .sanitize(closed, new Removals(), removed);
  }

  private static final class Removals implements org.owasp.html.HtmlChangeListener<Set<String>> {
    private static final int MAX_NOTED = 50;

    @Override
    public void discardedTag(Set<String> removed, String element) {
      if (removed.size() < MAX_NOTED) {
        removed.add("<" + element);
      }
    }

    @Override
    public void discardedAttributes(Set<String> removed, String element, String... attributes) {
      if (removed.size() < MAX_NOTED) {
        Arrays.stream(attributes).limit(MAX_NOTED).forEach(removed::add);
      }
    }
  }

  /** Spells out {@code <inlay-block/>}, which the library takes as unclosed, and notes params. */
  private static String closeEmptyBlocks(String html, Set<String> attributes) {
    byte[] bytes = html.getBytes(UTF_8);
    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
    TagScanner tag = new TagScanner(bytes);
    Deque<Integer> unclosed = new ArrayDeque<>();
    Set<Integer> empty = new TreeSet<>();
    while (tag.next()) {
      if (tag.opens(PlanCompiler.BLOCK)) {
        IntStream.range(0, tag.attributes())
            .mapToObj(tag::attributeName)
            .filter(PARAM.asMatchPredicate())
            .forEach(attributes::add);
        empty.add(tag.end());
        if (!tag.isSelfClosing()) {
          unclosed.push(tag.end());
        }
      } else if (tag.closes(PlanCompiler.BLOCK) && !unclosed.isEmpty()) {
        empty.remove(unclosed.pop());
      }
    }
    int copied = 0;
    for (int end : empty) {
      out.write(bytes, copied, end - copied);
      out.writeBytes(("</" + PlanCompiler.BLOCK + ">").getBytes(UTF_8));
      copied = end;
    }
    out.write(bytes, copied, bytes.length - copied);
    return out.toString(UTF_8);
  }
}
