package dev.inlay.content.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.inlay.contracts.manifest.Names;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Checks values by their columns' types. JSON, forms, queries and CSV all come through here. */
public final class Values {
  private static final int MAX_TEXT = 1_000_000;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,1000}(\\.\\d{0,1000})?|\\.\\d{1,1000})([eE][+-]?\\d{1,3})?");
  private static final Set<String> YES = Set.of("true", "1", "yes", "on");
  private static final Set<String> NO = Set.of("false", "0", "no", "off");

  /** A value that its column can't hold. */
  public static final class Wrong extends Exception {
    private static final long serialVersionUID = 1;

    public Wrong(String expected) {
      super(expected, null, false, false);
    }

    /** A phrase that follows "expected". */
    public String expected() {
      return String.valueOf(getMessage());
    }
  }

  private Values() {}

  /**
   * The value in the form in which rows hold it. Any type can be given as text, and empty text is
   * null for all but plain text.
   *
   * @param language that of plain text for a translated column
   */
  public static JsonNode read(Column column, JsonNode given, String language) throws Wrong {
    boolean blank = given.isTextual() && given.asText().isBlank();
    if (Nodes.isAbsent(given) || (blank && !column.kind().isWords())) {
      return NullNode.getInstance();
    }
    String text = given.isContainerNode() ? "" : given.asText().strip();
    return switch (column.storage()) {
      case TEXT ->
          blank && Shapes.hasShape(column)
              ? NullNode.getInstance()
              : TextNode.valueOf(Shapes.check(column, text(column, given)));
      case WHOLE -> whole(column.kind(), text);
      case FRACTION -> fraction(column, text);
      case FLAG -> flag(text);
      case TIME -> TextNode.valueOf(Times.instant(text).toString());
      case DAY -> TextNode.valueOf(Times.day(text).toString());
      case TRANSLATED ->
          translated(column, given.isObject() ? given : Nodes.object().set(language, given));
      case FILE -> throw new Wrong("an uploaded file");
    };
  }

  private static String text(Column column, JsonNode given) throws Wrong {
    if (!given.isTextual()) {
      throw new Wrong("text");
    }
    String text = given.asText();
    int limit = column.size() == 0 ? MAX_TEXT : column.size();
    if (text.codePointCount(0, text.length()) > limit) {
      throw new Wrong("at most " + limit + " characters");
    }
    if (text.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)) {
      throw new Wrong("text without NUL or half a surrogate pair");
    }
    return text;
  }

  private static JsonNode whole(Kind kind, String text) throws Wrong {
    BigDecimal number = NUMBER.matcher(text).matches() ? new BigDecimal(text) : null;
    if (number == null
        || number.stripTrailingZeros().scale() > 0
        || number.compareTo(BigDecimal.valueOf(kind.min())) < 0
        || number.compareTo(BigDecimal.valueOf(kind.max())) > 0) {
      throw new Wrong(
          kind.max() == Long.MAX_VALUE
              ? "a whole number"
              : "a whole number from " + kind.min() + " to " + kind.max());
    }
    return LongNode.valueOf(number.longValue());
  }

  private static JsonNode fraction(Column column, String text) throws Wrong {
    if (!NUMBER.matcher(text).matches() || !Double.isFinite(Double.parseDouble(text))) {
      throw new Wrong("a number");
    }
    if (column.kind() != Kind.DECIMAL) {
      return DoubleNode.valueOf(Double.parseDouble(text));
    }
    BigDecimal number = new BigDecimal(text).stripTrailingZeros();
    int digits = column.size() - column.scale();
    if (number.scale() > column.scale()
        || (number.signum() != 0 && number.precision() - number.scale() > digits)) {
      throw new Wrong(
          "a number with at most "
              + digits
              + " digits before the point and "
              + column.scale()
              + " after it");
    }
    return DecimalNode.valueOf(number.setScale(column.scale(), RoundingMode.UNNECESSARY));
  }

  private static JsonNode flag(String text) throws Wrong {
    String word = text.toLowerCase(Locale.ROOT);
    if (!YES.contains(word) && !NO.contains(word)) {
      throw new Wrong("true or false");
    }
    return BooleanNode.valueOf(YES.contains(word));
  }

  private static JsonNode translated(Column column, JsonNode given) throws Wrong {
    ObjectNode texts = Nodes.object();
    for (String language : Nodes.names(given)) {
      if (!Names.LANGUAGE.matcher(language).matches()) {
        throw new Wrong("text, or texts by " + Names.LANGUAGE_EXPECTED);
      }
      String text = given.get(language).isNull() ? "" : text(column, given.get(language));
      texts.put(language, text.isBlank() ? null : text);
    }
    return texts;
  }
}
