package dev.inlay.pages.markup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.contracts.access.Access;
import dev.inlay.pages.plan.Part;
import dev.inlay.pages.plan.Plan;
import dev.inlay.pages.symbol.Environment;
import dev.inlay.pages.symbol.Scope;
import dev.inlay.pages.symbol.Warning;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComcodeTest {
  private final SampleApp app = new SampleApp();

  private static String render(String source, boolean trusted, Scope scope) {
    Part.Late late = Format.COMCODE.compile(source, trusted).late();
    return late == null ? "" : SampleApp.show(scope.run(late.script()).plan());
  }

  private String render(String source) {
    return render(source.replace("¶", "\r\n"), true, app.scope(null, false)).replace("\n", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      a [B]b [i]c[/i][/b]¶d¶¶<e> &copy; &copy => <p>a <strong>b <em>c</em></strong><br>d</p><p>&lt;e&gt; © &amp;copy</p>
      [title sub="By \\"me\\""]¶ T¶[/title]¶¶x => <h1>T</h1><p class="comcode-subtitle">By &quot;me&quot;</p><p>x</p>
      [url="A b"]https://x.test/?a=1&b=2[/url] => <p><a href="https://x.test/?a=1&amp;b=2">A b</a></p>
      [url=https://x.test/?a=1]Read [b]it[/b][/url] => <p><a href="https://x.test/?a=1">Read <strong>it</strong></a></p>
      [url="/a"]x.test[/url] [url]www.x.test[/url] => <p><a href="/a">x.test</a> <a href="https://www.x.test">www.x.test</a></p>
      [url="{$PAGE_LINK*,site:news}"]News[/url] => <p><a href="/site/news">News</a></p>
      [page="_SEARCH:news"]N[/page] [email="Us"]a@x.test[/email] => <p><a {href news}>N</a> <a href="mailto:a@x.test">Us</a></p>
      [img="A" width="20"]/a.png[/img] => <p><img src="/a.png" alt="A" width="20"></p>
      [color=red][size="1.5"]x[/size][/color] => <p><span style="color:red;"><span style="font-size:1.5em;">x</span></span></p>
      x:¶ - a¶  - b¶ - c¶y => <p>x:</p><ul><li>a<ul><li>b</li></ul></li><li>c</li></ul><p>y</p>
      1) a¶2) b¶---¶7) c => <ol><li>a</li><li>b</li></ol><hr><p>7) c</p>
      [list="a"]¶[*] a¶b[/*]¶[*][list][*]c[/list]¶[/list] => <ol type="a"><li>a<br>b</li><li><ul><li>c</li></ul></li></ol>
      [code="C"]¶[code]<{$X}>[/code]¶[/code] => <pre dir="ltr"><code class="language-c">[code]&lt;{$X}&gt;[/code]</code></pre>
      [tt][b][/tt] \\[b] \\{$X\\} => <p><code>[b]</code> [b] {$X}</p>
      [quote=A B]q[/quote] => <blockquote class="comcode-quote"><cite>A B</cite><p>q</p></blockquote>
      [html]<i>[b]{$ZONE}[/b]</i>[/html] => <i>[b]site[/b]</i>
      [semihtml]<i>¶[b]{!HI,x}[/b]</i>[/semihtml] => <i><strong>&lt;x&gt;</strong></i>
      [block id="3" defer="1"]poll[/block] => {poll?id=3 defer|}
      [map="x"][b]{$ZONE}[/b][/map] => {poll?content=%5Bb%5Dsite%5B%2Fb%5D&param=x|[b]site[/b]}
      {$VOTES} {$USERNAME*} => <p>{votes|} {MEMBER_NAME }</p>
      {$SITE_NAME} {$SITE_NAME*} => <p>A&amp;B&#39;s &quot;site&quot; A&amp;B&#39;s &quot;site&quot;</p>
      {$SITE_NAME;#} {$SITE_NAME&} => <p>A&amp;B\\&#39;s \\&quot;site\\&quot; A%26B%27s%20%22site%22</p>
      {$?,{$IS_GUEST},a\\, b,c}{$?,true,d,e}{$,a note} => <p>a, be</p>
      {!DAYS,1} {!DAYS,{$ADD,1,2}} => <p>1 dag 3 dagen</p>
      {$DATE,2026-03-01} {$NUMBER,1234.5,2} => <p>1 maart 2026 1.234,50</p>
      {+START,IF,2}a{+END}{+START,IF_EMPTY,}b{+START,IF_NON_EMPTY,x}c{+END}{+END} => <p>bc</p>
      ` - a¶{+START,IF,1}¶ - b¶{+END}¶ - c` => <ul><li>a</li><li>b</li><li>c</li></ul>
      [b]{+START,IF,{$IS_ADMIN}}secret[/b]{+END} => <p>[b]</p>
      {$SET,a,1}¶[b]{$GET,a}[/b]{$SET,a,2} => <p><strong>1</strong></p>
      """)
  void source_rendersAs(String source, String html) {
    assertThat(render(source)).isEqualTo(html);
  }

  @Test
  void contents_listsTheTitlesBelowTheFirstLevel() {
    assertThat(
            render(
                "[title]T[/title][contents]decimal,lower-alpha[/contents][title=2]A[/title][title=3]A[/title][title=2]B c[/title]"))
        .contains(
            "<ol type=\"1\"><li><a href=\"#a\">A</a><ol type=\"a\"><li><a href=\"#a_2\">A</a></li></ol></li><li><a href=\"#b-c\">B c</a></li></ol></nav><h2 id=\"a\">");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[b]open",
        "shut[/b]",
        "[nope a=\"1\"]x[/nope]",
        "[code]x",
        "[block]gone[/block]",
        "{$NOPE,x}",
        "{$SITE_NAME,x}",
        "{$SITE_NAME x",
        "{!NOPE}",
        "{+START,IF,1}x",
        "x{+END}",
        "{+START,LOOP,A}x{+END}",
        "[include]gone[/include]",
        "[url]javascript:x[/url]"
      })
  void whatIsUnknownOrUnclosed_staysAsText_andIsWarnedOfByLine(String wrong) {
    String source = "one\n\n" + wrong + "\nfour";
    assertThat(Jsoup.parse(render(source)).text()).isEqualTo("one " + wrong + " four");
    assertThat(Checker.check(Format.COMCODE, source, true, app.scope(null, true)))
        .extracting(Warning::line)
        .containsExactly(3);
  }

  @Test
  void warnings_coverHiddenBranches_blocksAndRemovedScript() {
    assertThat(
            Checker.check(
                Format.COMCODE,
                "{+START,IF,0}\n{$NOPE}{+END}\n[html]<script>x</script>[/html]",
                false,
                app.scope(null, true)))
        .extracting(Warning::line)
        .containsExactly(2, 3);
    assertThat(
            Checker.check(
                Format.MARKDOWN,
                "`<inlay-block name=code>`\n\n<inlay-block name=gone />\n\n<b onclick=x>b</b>",
                false,
                app.scope(null, true)))
        .extracting(Warning::line)
        .containsExactly(3, 5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      [b]plain[/b] => []
      {$USERNAME} => []
      {$?,{$IS_GUEST},Guest,{$USERNAME}} => [GROUPS]
      {$?,0,{$MEMBER},x} => []
      {$EQ,{$USERNAME},Bob} => [USER]
      [html]<a title="{$USERNAME}">x</a>[/html] => [USER]
      {$MOBILE}{$NUMBER,1} => [LANGUAGE, DEVICE]
      """)
  void rendering_notesWhatItAskedOfTheVisitor(String source, String dimensions) {
    Scope scope = app.scope(SampleApp.ANN, false);
    assertThat(render(source, true, scope)).doesNotContain("splice", "<A>");
    assertThat(scope.read()).hasToString(dimensions);
  }

  @Test
  void include_respectsAccess_keepsEachPagesTrust_andCutsCycles() {
    Plan loop = Format.COMCODE.compile("L[include]loop[/include]", true);
    app.pages.put("loop", new Environment.Included(loop, List.of()));
    app.pages.put(
        "staff",
        new Environment.Included(
            Format.HTML.compile("<script>s</script>", true), List.of(Access.MEMBER)));
    String source = "[html]<b>[/html][include]loop[/include][include]site:staff[/include]";
    assertThat(render(source, false, app.scope(null, false)))
        .containsOnlyOnce("L")
        .doesNotContain("script");
    assertThat(render(source, false, app.scope(SampleApp.ANN, false)))
        .contains("<script>s</script>");
    assertThat(Format.COMCODE.compile(source, true).includes())
        .containsExactlyInAnyOrder("loop", "staff");
  }

  @Test
  void plainText_isWhatAGuestReads() {
    assertThat(
            Format.COMCODE.plainText(
                "[title]A[/title][page=x]b[/page][block]c[/block]{+START,IF,{$IS_ADMIN}}d{+END}"))
        .isEqualTo("A b");
  }

  @Test
  void anyMixOfPieces_keepsEveryWord_andHasNoScriptFromAnEditor() {
    List<String> pieces =
        List.of(
            "[b]",
            "[/b]",
            "[box=\"t\"]",
            "[/box]",
            "[list]",
            "[*]",
            "[/list]",
            "[code]",
            "[/code]",
            "[title=2]",
            "[/title]",
            "[x y=\"",
            "\"",
            "]",
            "[",
            "{",
            "}",
            ",",
            "\\",
            "\n",
            "\n - ",
            "{$NOPE,",
            "{$ZONE",
            "{!NOPE,",
            "{+START,IF,1}",
            "{+START,X}",
            "{+END}",
            "[/x]",
            "[block]",
            "[/block]",
            "<",
            "&");
    List<String> risky =
        List.of(
            "[html]",
            "[/html]",
            "[semihtml]",
            "[/semihtml]",
            "<script>",
            "<a href=\"",
            "\" onclick=\"x\">",
            "[url]",
            "[url=\"",
            "javascript:x",
            "\"]",
            "[/url]",
            "[img]",
            "[/img]",
            "[color=\"",
            "[/color]",
            "{$USERNAME}",
            "{$SITE_NAME}");
    Random random = new Random(8);
    for (int round = 0; round < 1_500; round++) {
      StringBuilder source = new StringBuilder();
      StringBuilder attack = new StringBuilder();
      for (int i = 0; i < 14; i++) {
        source
            .append(pieces.get(random.nextInt(pieces.size())))
            .append(random.nextBoolean() ? " w" + i + "w " : "");
        attack.append(risky.get(random.nextInt(risky.size())));
      }
      String html = render(source.toString());
      Pattern.compile("w[0-9]+w")
          .matcher(source)
          .results()
          .forEach(word -> assertThat(html).as(source.toString()).contains(word.group()));
      for (Element element : Jsoup.parse(bytesOf(attack.toString())).getAllElements()) {
        assertThat(element.tagName()).as(attack.toString()).isNotEqualTo("script");
        for (Attribute attribute : element.attributes()) {
          assertThat(attribute.getKey() + "=" + attribute.getValue())
              .as(attack.toString())
              .doesNotMatch("(?s)on.*|(href|src)=javascript:.*");
        }
      }
    }
  }

  private String bytesOf(String editors) {
    return app
        .scope(SampleApp.ANN, false)
        .run(Format.COMCODE.compile(editors, false).late().script())
        .plan()
        .parts()
        .stream()
        .map(part -> part instanceof Part.Bytes run ? run.bytes().toString() : "")
        .collect(Collectors.joining());
  }

  /** At this size, work that grew with the square of the input would not end within the build. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[b]",
        "[b]|[/b]",
        "[b]|[/i]",
        "[a x=\"",
        "[a x=\" y=\" ",
        "[a=b ",
        "[code]",
        "{$?,",
        "{$NOT,|}",
        "{+START,IF,1}|{+END}",
        "[title=2]a[/title][contents][/contents]",
        "{$SET,a,{$GET,a}{$GET,a}x}",
        " - a\n"
      })
  void longRunOfOnePattern_isRendered(String pattern) {
    String[] halves = pattern.split("\\|", -1);
    int times = 400_000 / pattern.length();
    assertThat(
            render(
                "end\n"
                    + halves[0].repeat(times)
                    + (halves.length > 1 ? halves[1].repeat(times) : "")))
        .startsWith("<p>end");
  }
}
