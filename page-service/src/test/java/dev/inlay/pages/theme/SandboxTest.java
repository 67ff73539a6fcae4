package dev.inlay.pages.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.pages.markup.SampleApp;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SandboxTest {
  private final Sandbox sandbox = new Sandbox(10_000, 100_000);

  private String render(String template) {
    Map<String, Object> data =
        Map.of(
            "text",
            "<b>\"",
            "items",
            List.of(1, 2),
            "huge",
            2_000_000_000,
            "long",
            "x".repeat(1_000),
            "poll",
            Map.of("open", true, "size", 7),
            "files",
            List.of(Map.of(), Map.of("size", 9, "values", "v")));
    return sandbox.render(
        sandbox.parse("test", template), data, new SampleApp().scope(null, false), null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          {text} => &lt;b&gt;&quot;
          {text.raw} => <b>"
          {poll.size} {items.size} => 7 2
          {#for i in items}{i_count}:{i};{/for} => 1:1;2:2;
          {#each items}{it}{/each} => 12
          {#each files}{it.size} {/each}{files.1.values} => 0 9 v
          {#if poll.open && !absent}yes{#else}no{/if} => yes
          [{absent}{absent.deeper}]{absent ?: 'default'} => []default
          [{text.class}{text.getClass().getName()}{text.bytes}] => []
          """)
  void template_readsItsDataAndNothingElse(String template, String output) {
    assertThat(render(template)).isEqualTo(output);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{#include test /}",
        "{#eval text /}",
        "{str:eval('1')}",
        "{inject:world}",
        "{config:secret}"
      })
  void waysOut_areRefused(String template) {
    assertThatThrownBy(() -> render(template))
        .isInstanceOf(io.quarkus.qute.TemplateException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "{#for i in huge}x{/for}, template-steps",
    "{#for a in 99}{#for b in 99}{#for c in 99}x{/for}{/for}{/for}, template-steps",
    "{#for a in 200}{long}{/for}, inlay.limits.fragment"
  })
  void runawayTemplate_stopsAndNamesTheLimit(String template, String limit) {
    assertThatThrownBy(() -> render(template)).hasMessageContaining(limit);
  }
}
