package dev.inlay.e2e.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded documents whose words follow Zipf's law, and queries taken from their text. */
final class Corpus {
  private static final List<String> STOP_WORDS =
      List.of(
          ("the of and to a in is that for it as was with be by on not he i this are or his from at"
                  + " which but have an had they you were their all we can her has there")
              .split(" ", -1));
  private static final int VOCABULARY = 50_000;
  private static final String CONSONANTS = "bcdfghjklmnprstvwz";
  private static final String VOWELS = "aeiou";

  /** One document. Every tenth is for members only. */
  record Article(int id, String title, String body) {
    String access() {
      return id % 10 == 9 ? "member" : "public";
    }
  }

  /** One query, as a visitor types it and as a {@code tsquery}. */
  record Ask(String typed, String tsquery) {}

  private final List<String> words;
  private final double[] cumulative = new double[VOCABULARY];

  Corpus() {
    Random random = new Random(1);
    Set<String> all = new LinkedHashSet<>(STOP_WORDS);
    while (all.size() < VOCABULARY) {
      StringBuilder word = new StringBuilder();
      for (int i = 0, length = 5 + random.nextInt(5); i < length; i++) {
        String letters = i % 2 == 0 ? CONSONANTS : VOWELS;
        word.append(letters.charAt(random.nextInt(letters.length())));
      }
      all.add(word.toString());
    }
    words = List.copyOf(all);
    Arrays.setAll(cumulative, rank -> 1.0 / (rank + 1) + (rank == 0 ? 0 : cumulative[rank - 1]));
  }

  Article article(int id) {
    SplittableRandom random = new SplittableRandom(id);
    return new Article(
        id, text(random, random.nextInt(3, 9)), text(random, random.nextInt(50, 251)));
  }

  private String text(SplittableRandom random, int length) {
    return random
        .doubles(length, 0, cumulative[VOCABULARY - 1])
        .mapToInt(point -> Arrays.binarySearch(cumulative, point))
        .mapToObj(at -> words.get(at < 0 ? -at - 1 : at))
        .collect(Collectors.joining(" "));
  }

  /** A word is asked for as often as it is written, so common words are common queries. */
  List<Ask> queries(long seed, int count, int documents) {
    Random random = new Random(seed);
    List<Ask> asks = new ArrayList<>();
    while (asks.size() < count) {
      String[] body = article(random.nextInt(documents / 10) * 10).body().split(" ", -1);
      int at = random.nextInt(body.length - 1);
      String one = body[at];
      String next = body[at + 1];
      String far = body[random.nextInt(body.length)];
      if (Stream.of(one, next, far).noneMatch(STOP_WORDS::contains) && !one.equals(far)) {
        asks.add(
            switch (asks.size() % 10) {
              case 0, 1, 2, 3 -> new Ask(one, one);
              case 4, 5, 6 -> new Ask(one + " " + far, one + " & " + far);
              case 7 -> new Ask("\"" + one + " " + next + "\"", one + " <-> " + next);
              case 8 -> new Ask(one + " -" + far, one + " & !" + far);
              default -> new Ask(one.substring(0, 4) + "*", one.substring(0, 4) + ":*");
            });
      }
    }
    return asks;
  }

  /** A common word with one letter that no word has. */
  String typo(int number) {
    String word = words.get(STOP_WORDS.size() + number);
    return word.substring(0, 2) + "q" + word.substring(3);
  }
}
