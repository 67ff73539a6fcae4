package dev.inlay.pages.symbol;

import static java.util.Objects.requireNonNullElse;

import dev.inlay.contracts.access.Access;
import dev.inlay.contracts.access.Member;
import dev.inlay.contracts.language.Message;
import dev.inlay.contracts.text.Percent;
import dev.inlay.pages.language.Languages;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The table. A symbol gives text, a number or a truth value, and never HTML. */
public final class Symbols {
  /** The symbol that becomes a hole when it is written straight into a page. */
  public static final String MEMBER_NAME = "USERNAME";

  private static final int ANY = 1_000;
  private static final Map<String, Symbol> TABLE = new HashMap<>();

  /** A symbol, with the least and the most arguments that it takes. */
  public record Symbol(
      String name, int least, int most, BiFunction<Scope, List<String>, Object> body) {
    /**
     * Its value.
     *
     * @throws SymbolFault if the arguments are of no use
     */
    public Object call(Scope scope, List<String> arguments) {
      check(arguments.size());
      return body.apply(scope, arguments);
    }

    /** Throws a {@link SymbolFault} unless it takes this many arguments. */
    public void check(int count) {
      if (count < least || count > most) {
        String range =
            least == most ? "" + least : most == ANY ? "at least " + least : least + " to " + most;
        throw new SymbolFault(
            "it takes " + range + " arguments, not " + count + " (write \\, for a comma)");
      }
    }
  }

  static {
    add("SITE_NAME", 0, 0, (scope, a) -> scope.app().siteName());
    add("ZONE", 0, 0, (scope, a) -> scope.page().zone());
    add("PAGE", 0, 0, (scope, a) -> scope.page().page());
    add("PAGE_LINK", 1, 5, (scope, a) -> scope.app().address(a.get(0).strip(), scope.place()));
    add("ASSET IMG", 1, 1, (scope, a) -> scope.app().asset(a.get(0).strip()));
    add("ADDON_INSTALLED", 1, 1, (scope, a) -> scope.app().hasAddon(a.get(0).strip()));
    add("OPTION CONFIG_OPTION", 1, 2, Symbols::option);

    add(MEMBER_NAME, 0, 0, (scope, a) -> memberName(scope));
    add(
        "MEMBER",
        0,
        0,
        (scope, a) -> Optional.ofNullable(scope.member()).map(Member::id).orElse(""));
    add("IS_GUEST", 0, 0, (scope, a) -> !scope.admits(Access.MEMBER));
    add("IS_ADMIN", 0, 0, (scope, a) -> scope.admits(Access.only(Member.ADMINISTRATORS)));
    add(
        "IS_STAFF",
        0,
        0,
        (scope, a) -> scope.admits(Access.only(Member.ADMINISTRATORS, Member.EDITORS)));
    add(
        "IS_IN_GROUP",
        1,
        ANY,
        (scope, a) ->
            scope.admits(Access.only(a.stream().map(String::strip).toArray(String[]::new))));
    add("MOBILE", 0, 0, (scope, a) -> scope.device().equals("mobile"));
    add("LANG", 0, 0, (scope, a) -> scope.language());
    add("DIR", 0, 0, (scope, a) -> Languages.direction(scope.language()));

    add("DATE", 0, 2, (scope, a) -> Formats.moment(scope, a, true, false));
    add("TIME", 0, 2, (scope, a) -> Formats.moment(scope, a, false, true));
    add("DATE_TIME DATE_AND_TIME", 0, 2, (scope, a) -> Formats.moment(scope, a, true, true));
    add("NUMBER NUMBER_FORMAT INTEGER_FORMAT FLOAT_FORMAT", 1, 2, Formats::number);
    add("FILE_SIZE", 1, 1, Formats::fileSize);

    add("?", 2, 3, (scope, a) -> isTrue(a.get(0)) ? a.get(1) : a.size() > 2 ? a.get(2) : "");
    add("NOT", 1, 1, (scope, a) -> !isTrue(a.get(0)));
    add("AND", 1, ANY, (scope, a) -> a.stream().allMatch(Symbols::isTrue));
    add("OR", 1, ANY, (scope, a) -> a.stream().anyMatch(Symbols::isTrue));
    add("NAND", 1, ANY, (scope, a) -> !a.stream().allMatch(Symbols::isTrue));
    add("NOR", 1, ANY, (scope, a) -> a.stream().noneMatch(Symbols::isTrue));
    add("XOR", 1, ANY, (scope, a) -> a.stream().filter(Symbols::isTrue).count() == 1);
    add("EQ", 2, ANY, (scope, a) -> a.lastIndexOf(a.get(0)) > 0);
    add("NEQ", 2, ANY, (scope, a) -> a.lastIndexOf(a.get(0)) == 0);
    add(
        "LT",
        2,
        2,
        (scope, a) -> Formats.decimal(a.get(0)).compareTo(Formats.decimal(a.get(1))) < 0);
    add(
        "GT",
        2,
        2,
        (scope, a) -> Formats.decimal(a.get(0)).compareTo(Formats.decimal(a.get(1))) > 0);
    add("IS_EMPTY", 1, 1, (scope, a) -> a.get(0).isBlank());
    add("IS_NON_EMPTY", 1, 1, (scope, a) -> !a.get(0).isBlank());
    add(
        "ADD",
        2,
        ANY,
        (scope, a) -> a.stream().map(Formats::decimal).reduce(BigDecimal.ZERO, BigDecimal::add));
    add(
        "SUBTRACT",
        2,
        2,
        (scope, a) -> Formats.decimal(a.get(0)).subtract(Formats.decimal(a.get(1))));

    add("URL_ENCODE", 1, 1, (scope, a) -> Percent.encode(a.get(0)));
    add(
        "TRUNCATE",
        2,
        2,
        (scope, a) -> Formats.truncate(a.get(0), Formats.decimal(a.get(1)).intValue()));
    add("SET", 2, ANY, Symbols::set);
    add("GET", 1, 1, (scope, a) -> scope.variables().getOrDefault(a.get(0), ""));
  }

  private Symbols() {}

  private static void add(
      String names, int least, int most, BiFunction<Scope, List<String>, Object> body) {
    String[] all = names.split(" ", -1);
    for (String name : all) {
      TABLE.put(normalize(name), new Symbol(all[0], least, most, body));
    }
  }

  /** One spelling for {@code SITE_NAME} and {@code siteName}. */
  public static String normalize(String name) {
    return name.replace("_", "").replace("-", "").toUpperCase(Locale.ROOT);
  }

  /** Null if Inlay has no such symbol. An addon may. */
  public static @Nullable Symbol find(String name) {
    return TABLE.get(normalize(name));
  }

  public static boolean isTrue(String text) {
    return text.strip().equals("1");
  }

  /** A value as a symbol's argument, or as Tempcode shows it. */
  public static String text(@Nullable Object value) {
    if (value instanceof Boolean truth) {
      return truth ? "1" : "0";
    }
    return value == null
        ? ""
        : value instanceof BigDecimal number ? number.toPlainString() : value.toString();
  }

  /** A language string with its arguments filled in; null if no pack has it. */
  public static @Nullable String string(
      Scope scope, @Nullable String owner, String key, List<String> arguments) {
    String text = scope.app().string(owner, key, scope.language());
    return text == null ? null : Message.format(text, arguments);
  }

  static String memberName(Scope scope) {
    Member member = scope.member();
    return member == null ? "" : member.name();
  }

  private static Object option(Scope scope, List<String> arguments) {
    String[] names = String.join(":", arguments).split(":", 2);
    if (names.length < 2) {
      throw new SymbolFault("it takes an addon's name and the option's");
    }
    return requireNonNullElse(
        scope.app().option(names[0].strip(), names[1].strip(), scope.language()), "");
  }

  private static String set(Scope scope, List<String> arguments) {
    scope
        .variables()
        .put(arguments.get(0), String.join(",", arguments.subList(1, arguments.size())));
    return "";
  }
}
