package dev.inlay.launcher.scaffold;

import dev.inlay.launcher.support.LaunchException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A language that has a template. */
public enum Language {
  JAVA(
      "'mvn package' tests and builds it, and 'java -jar target/quarkus-app/quarkus-run.jar' runs it",
      "README.md .gitignore pom.xml src/main/java/addon/Greetings.java src/test/java/addon/GreetingsTest.java"
          + " src/main/resources/application.properties"
          + " src/main/resources/META-INF/resources/assets/style.css"
          + " src/main/resources/META-INF/resources/templates/greeting.html"
          + " src/main/resources/META-INF/resources/templates/browse.html"),
  NODE(
      "'node --test' tests it and 'node server.js' runs it",
      "README.md package.json inlay.yaml server.js app.js html.js tokens.js assets/style.css test/app.test.js");

  private final String usage;
  private final String files;

  Language(String usage, String files) {
    this.usage = usage;
    this.files = files;
  }

  public static Language named(String name) {
    return Arrays.stream(values())
        .filter(language -> language.label().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new LaunchException("--language is '" + name + "', expected java or node."));
  }

  /** How to test and run a new project. */
  public String usage() {
    return usage;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<String> files() {
    return List.of(files.split(" "));
  }
}
