package dev.inlay.pages.customize;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.inlay.pages.language.Languages;
import dev.inlay.pages.language.Pack;
import dev.inlay.pages.language.Strings;
import dev.inlay.pages.world.AppView;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists strings as a translator wants them. */
final class StringTable {
  /**
   * One string.
   *
   * @param english what the English pack has, by which a message is recognised
   * @param original what the packs give without the app's overrides
   * @param overridden whether the app has it in just this language
   * @param translated false if another language stands in
   */
  record Row(
      String key,
      @Nullable String addon,
      @Nullable String english,
      @Nullable String original,
      String value,
      boolean overridden,
      boolean translated) {}

  private final AppView app;
  private final String language;
  private final String wanted;

  /** Only the strings whose key or text holds {@code wanted} are listed. */
  StringTable(AppView app, String language, String wanted) {
    this.app = app;
    this.language = language;
    this.wanted = wanted.toLowerCase(Locale.ROOT);
  }

  /** An addon's strings; with no addon, Inlay's and the app's own. */
  List<Row> rows(@Nullable String addon, Function<String, Pack> packs) {
    String prefix = addon == null ? "" : addon + ":";
    List<String> chain = app.languagesFor(language);
    Strings inForce = Strings.of(app::pack, prefix, packs, chain);
    Strings originals = Strings.of(tag -> Pack.EMPTY, prefix, packs, chain);
    Strings own = Strings.of(app::pack, prefix, packs, Languages.widening(language));
    Pack overrides = app.pack(language);
    return inForce.names().stream()
        .map(
            name ->
                new Row(
                    prefix + name,
                    addon,
                    packs.apply(Languages.LAST).strings().get(name),
                    originals.find(name),
                    requireNonNull(inForce.find(name)),
                    overrides.strings().containsKey(prefix + name),
                    own.find(name) != null))
        .filter(
            row ->
                Stream.of(row.key(), row.value(), requireNonNullElse(row.original(), ""))
                    .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(wanted)))
        .toList();
  }
}
