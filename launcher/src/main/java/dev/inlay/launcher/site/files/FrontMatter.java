package dev.inlay.launcher.site.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.inlay.contracts.json.Documents;
import dev.inlay.contracts.problem.ProblemException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A page's file, split in two.
 *
 * @param fields the YAML between the two {@code ---} lines at the top; empty if there are none
 * @param body the rest, with every line ending as a line feed
 * @param yaml the fields' source, each on the line that it has in the file
 */
record FrontMatter(ObjectNode fields, String body, String yaml) {
  private static final Pattern OPENING =
      Pattern.compile("\\s*^---[ \\t]*(\\n|\\z)", Pattern.MULTILINE | Pattern.UNIX_LINES);
  private static final Pattern CLOSING =
      Pattern.compile("^---[ \\t]*(\\n|\\z)", Pattern.MULTILINE | Pattern.UNIX_LINES);

  static String withLineFeeds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Throws a {@link ProblemException} that gives the line in the file. */
  static FrontMatter parse(String source, List<String> keys) {
    String text = withLineFeeds(source);
    ObjectNode none = JsonNodeFactory.instance.objectNode();
    Matcher opening = OPENING.matcher(text);
    if (!opening.lookingAt()) {
      return new FrontMatter(none, text, "");
    }
    int firstLine = (int) opening.group().lines().count();
    Matcher closing = CLOSING.matcher(text);
    if (!closing.find(opening.end())) {
      throw fault(firstLine, "the front matter that opens here has no closing --- line");
    }
    // Blank lines in place of the opening keep the parser's line numbers those of the file.
    String yaml = "\n".repeat(firstLine) + text.substring(opening.end(), closing.start());
    JsonNode document = Documents.parse(yaml);
    String body = text.substring(closing.end());
    if (document.isNull()) {
      return new FrontMatter(none, body, yaml);
    }
    if (!(document instanceof ObjectNode fields)) {
      throw fault(firstLine + 1, "expected lines such as 'title: About us' in the front matter");
    }
    fields
        .fieldNames()
        .forEachRemaining(key -> check(key, keys, fields.path(key), yaml, firstLine));
    return new FrontMatter(fields, body, yaml);
  }

  private static void check(
      String key, List<String> keys, JsonNode value, String yaml, int firstLine) {
    if (!keys.contains(key)) {
      throw fault(
          lineOf(key, yaml, firstLine),
          "'" + key + "' is no front matter key, expected one of " + String.join(", ", keys));
    }
    if (value.isContainerNode() && !key.equals("access")) {
      throw fault(lineOf(key, yaml, firstLine), key + " is " + value + ", expected text in quotes");
    }
  }

  private static int lineOf(String key, String yaml, int fallback) {
    Matcher place = Pattern.compile("(?m)^[ \"']*" + Pattern.quote(key) + "[ \"']*:").matcher(yaml);
    return place.find() ? (int) yaml.substring(0, place.end()).lines().count() : fallback;
  }

  private static ProblemException fault(int line, String cause) {
    return new ProblemException(422, "line " + line + ": " + cause);
  }
}
