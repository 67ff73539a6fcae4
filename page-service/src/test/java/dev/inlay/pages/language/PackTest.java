package dev.inlay.pages.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.problem.Fault;
import dev.inlay.contracts.wire.Wording;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackTest {
  private static final String PACK =
      "; a note\n[descriptions]\nA=Not a string\n\n[strings]\nA = x=y; \"é\"\nB=one\\ntwo\nDAYS={1} {1|day|days} of {2}\n[other]\nB=no\n";

  @ParameterizedTest
  @CsvSource({"UTF-8,''", "UTF-8,\uFEFF", "UTF-16LE,\uFEFF", "UTF-16BE,''", "windows-1252,''"})
  void pack_readsOnlyItsStrings_howeverItWasSaved(String charset, String mark) {
    Pack pack =
        Pack.parse(
            Pack.decode(
                "nl.ini", (mark + PACK.replace("\n", "\r\n")).getBytes(Charset.forName(charset))));
    assertThat(pack.faults()).isEmpty();
    assertThat(pack.strings())
        .containsOnlyKeys("A", "B", "DAYS")
        .containsEntry("A", "x=y; \"é\"")
        .containsEntry("B", "one\ntwo");
  }

  @ParameterizedTest
  @CsvSource({
    "ru, windows-1251, Войти на сайт",
    "pl, windows-1250, Zaloguj się",
    "ja, windows-31j, 表示する",
    "zh-CN, GBK, 登录网站",
    "zh-TW, Big5, 登入網站",
    "ko, x-windows-949, 로그인"
  })
  void pack_thatIsNotUnicode_isInItsLanguagesCodePage(
      String language, String charset, String text) {
    for (Charset saved : List.of(Charset.forName(charset), UTF_8)) {
      assertThat(Pack.decode("languages/" + language + ".ini", text.getBytes(saved)))
          .isEqualTo(text);
    }
  }

  @Test
  void lineWithoutAName_isSkippedAndNamed() {
    Pack pack = Pack.parse("[strings]\nA=1\njust words\nB=2");
    assertThat(pack.strings()).containsOnlyKeys("A", "B");
    assertThat(pack.faults()).extracting(Fault::field).containsExactly("line 3");
  }

  @Test
  void arguments_fillPlacesAndChoosePlurals_once() {
    Strings strings = new Strings(List.of(new Strings.Layer(Pack.parse(PACK), "")));
    assertThat(strings.get("DAYS", 1, "{1}$1")).isEqualTo("1 day of {1}$1");
    assertThat(strings.get("DAYS", 0)).isEqualTo("0 days of {2}");
    assertThat(strings.get("ABSENT")).isEqualTo("ABSENT");
  }

  @Test
  void missingString_fallsBackByLanguage_andAnOverrideWinsWithinItsOwn() {
    Map<String, Pack> app = Map.of("nl", Pack.parse("p:A=app nl"), "en", Pack.parse("p:B=app en"));
    Map<String, Pack> addon =
        Map.of(
            "nl",
            Pack.parse("A=nl\nB=nl"),
            "de",
            Pack.parse("C=de"),
            "en",
            Pack.parse("C=en\nD=en"));
    Strings strings =
        Strings.ofAddon(
            tag -> app.getOrDefault(tag, Pack.EMPTY),
            "p",
            tag -> addon.getOrDefault(tag, Pack.EMPTY),
            Languages.chain("nl-BE", "de"));
    assertThat(Stream.of("A", "B", "C", "D").map(key -> strings.get(key)))
        .containsExactly("app nl", "nl", "de", "en");
  }

  @Test
  void anyValue_readsBackAsItWasSet_andLeavesTheRest() {
    Random random = new Random(8);
    for (int round = 0; round < 500; round++) {
      String value =
          "<"
              + random
                  .ints(random.nextInt(8), 0, 6)
                  .mapToObj(i -> "\\n\n=[;".substring(i, i + 1))
                  .collect(Collectors.joining())
              + ">";
      String edited = Pack.edit(PACK, round % 2 == 0 ? "B" : "NEW", value);
      assertThat(Pack.parse(edited).strings())
          .containsEntry(round % 2 == 0 ? "B" : "NEW", value)
          .containsKeys("A", "DAYS");
      assertThat(edited).startsWith("; a note\n[descriptions]\nA=Not").endsWith("[other]\nB=no\n");
    }
    assertThat(Pack.parse(Pack.edit(PACK, "A", null)).strings()).containsOnlyKeys("B", "DAYS");
  }

  @Test
  void gateways_getOnlyWhatDiffersFromEnglish_withTheAppsOverrides() {
    Map<String, Wording> all =
        GatewayTexts.of(
            language -> language.equals("ar") ? Pack.parse("ERROR_503=غير متاح") : Pack.EMPTY,
            List.of("en", "nl", "ar"));

    assertThat(all).containsOnlyKeys("nl", "ar");
    assertThat(all.get("nl").of("Error 429 · request")).isEqualTo("Fout 429 · verzoek");
    assertThat(all.get("nl").of("Over 3 bytes.")).isEqualTo("Over 3 bytes.");
    assertThat(all.get("nl").of("The page service took too long. Try again shortly."))
        .isEqualTo("De paginadienst deed er te lang over. Probeer het zo opnieuw.");
    assertThat(all.get("ar"))
        .isEqualTo(new Wording("ar", "rtl", Map.of("Service Unavailable", "غير متاح")));
  }

  @ParameterizedTest
  @CsvSource({"ar-EG,rtl", "he,rtl", "pa-Arab,rtl", "ks-Deva,ltr", "nl,ltr"})
  void direction_followsTheScript(String tag, String direction) {
    assertThat(Languages.direction(tag)).isEqualTo(direction);
  }
}
