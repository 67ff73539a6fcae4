package dev.inlay.search.find;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a question. What doesn't apply is null, and is left out of the JSON.
 *
 * @param didYouMean the text that was searched for, in place of one with a typo
 * @param missing the addons that keep their own index and did not answer
 * @param facets by {@code type}, {@code zone}, {@code author} and {@code year}, commonest first
 */
public record Results(
    long total,
    List<Hit> hits,
    @Nullable String didYouMean,
    @Nullable List<String> missing,
    @Nullable Map<String, List<Count>> facets) {
  /** How many results have one value. */
  public record Count(String value, long count) {}

  /** The page-links among the hits' addresses. */
  public List<String> links() {
    return hits.stream().map(Hit::link).filter(Objects::nonNull).distinct().toList();
  }

  /** With each of those replaced by its address. */
  public Results at(Map<String, String> addresses) {
    List<Hit> placed =
        hits.stream()
            .map(
                hit -> hit.link() == null ? hit : hit.at(requireNonNull(addresses.get(hit.link()))))
            .toList();
    return new Results(total, placed, didYouMean, missing, facets);
  }
}
