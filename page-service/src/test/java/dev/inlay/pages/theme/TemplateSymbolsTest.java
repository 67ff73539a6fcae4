package dev.inlay.pages.theme;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.pages.markup.PlanCompiler;
import dev.inlay.pages.markup.SampleApp;
import dev.inlay.pages.plan.Section;
import dev.inlay.pages.symbol.Scope;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateSymbolsTest {
  private static final Map<String, Object> DATA =
      Map.of(
          "day",
          "2026-03-01T09:30:00Z",
          "size",
          1_536_000,
          "key",
          "HI",
          "text",
          "[b]<x>[/b] {$ZONE} [html]<script>s</script>[/html]");

  private final Sandbox sandbox = new Sandbox(10_000, 100_000);

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          {inlay:siteName} => A&amp;B&#39;s &quot;site&quot; => [SITE]
          {inlay:pageLink('site:news')} => /site/news => [SITE, LANGUAGE, PAGE]
          {inlay:date(day)} {inlay:time(day)} {inlay:date(absent)}{inlay:date('soon')} => 1 maart 2026 09:30 soon => [LANGUAGE]
          {inlay:number(size)} {inlay:fileSize(size)} => 1.536.000 1,5 MB => [LANGUAGE]
          {lang:DAYS(1)} {lang:get(key, 'a')} {lang:ABSENT} => 1 dag &lt;a&gt; ABSENT => [SITE, LANGUAGE]
          {#if inlay:isInGroup('editors') && !inlay:isAdmin}yes{/if} => yes => [GROUPS]
          {inlay:username} => {MEMBER_NAME } => []
          <a title="{inlay:username}"> => <a title="Ann &lt;A&gt;"> => [USER]
          {#if inlay:username}{inlay:username}{/if} => Ann &lt;A&gt; => [USER]
          {inlay:votes}{inlay:absent} => {votes|} => [SITE]
          {text.comcodeText} => &lt;x&gt; welcome => []
          """)
  void symbol_givesItsValue_andNotesWhatItDependsOn(
      String template, String html, String dimensions) {
    Scope scope = new SampleApp().scope(SampleApp.ANN, false);

    assertThat(render(template, scope)).isEqualTo(html);
    assertThat(scope.read()).hasToString(dimensions);
  }

  @Test
  void comcodeInData_neverCarriesScript_andAVisitorsHasNoSymbols() {
    Scope scope = new SampleApp().scope(null, false);

    assertThat(render("{text.comcode}", scope))
        .contains("<strong>&lt;x&gt;</strong> site")
        .doesNotContain("script");
    assertThat(render("{text.basicComcode}", scope))
        .contains("{$ZONE}", "&lt;script&gt;")
        .doesNotContain("<script");
  }

  private String render(String template, Scope scope) {
    return SampleApp.show(
        scope
            .compile(
                () -> sandbox.render(sandbox.parse("test", template), DATA, scope, null),
                html -> Section.of(PlanCompiler.fragment(html), null))
            .plan());
  }
}
