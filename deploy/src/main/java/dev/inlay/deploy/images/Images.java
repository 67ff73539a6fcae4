package dev.inlay.deploy.images;

import com.google.cloud.tools.jib.api.Containerizer;
import com.google.cloud.tools.jib.api.DockerDaemonImage;
import com.google.cloud.tools.jib.api.ImageReference;
import com.google.cloud.tools.jib.api.InvalidImageReferenceException;
import com.google.cloud.tools.jib.api.Jib;
import com.google.cloud.tools.jib.api.JibContainerBuilder;
import com.google.cloud.tools.jib.api.RegistryImage;
import com.google.cloud.tools.jib.api.TarImage;
import com.google.cloud.tools.jib.api.buildplan.Platform;
import com.google.cloud.tools.jib.frontend.CredentialRetrieverFactory;
import dev.inlay.deploy.layout.Layout;
import dev.inlay.launcher.server.Installation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.Set;

/** What the Maven profile {@code images} runs. Its settings are the properties {@code images.*}. */
public record Images(Path home, String version, Properties settings) {
  /** Takes the checkout's folder and the version. */
  public static void main(String[] arguments) throws Exception {
    Path home = Path.of(arguments[0]).toAbsolutePath().normalize();
    new Images(home, arguments[1], System.getProperties()).build();
  }

  void build() throws Exception {
    Path work = home.resolve("deploy/target/images");
    Path empty = Files.createDirectories(work.resolve("empty"));
    for (Image image : Image.all(new Layout(new Installation(home)))) {
      String name =
          "%s/%s:%s"
              .formatted(setting("repository", "inlay"), image.name(), setting("tag", version));
      Containerizer target =
          target(name, work.resolve(image.name() + ".tar"))
              .withAdditionalTag("latest")
              .setApplicationLayersCache(work.resolve("layers"))
              .setToolName("inlay");
      image
          .on(base(image.kind().base()), empty)
          .addLabel("org.opencontainers.image.title", "Inlay " + image.name())
          .addLabel("org.opencontainers.image.version", version)
          .containerize(target);
      System.out.println("Built " + name);
    }
  }

  private JibContainerBuilder base(Kind.Base wanted) throws InvalidImageReferenceException {
    String base = setting(wanted.setting(), wanted.usual());
    String own = System.getProperty("os.arch").equals("aarch64") ? "arm64" : "amd64";
    return (base.equals("scratch") ? Jib.fromScratch() : Jib.from(inRegistry(base)))
        .setPlatforms(Set.of(new Platform(setting("architecture", own), "linux")));
  }

  private Containerizer target(String name, Path file) throws InvalidImageReferenceException {
    String to = setting("to", "docker");
    return switch (to) {
      case "docker" -> Containerizer.to(DockerDaemonImage.named(name));
      case "registry" -> Containerizer.to(inRegistry(name));
      case "tar" -> Containerizer.to(TarImage.at(file).named(name));
      default ->
          throw new IllegalArgumentException(
              "images.to is '" + to + "', expected docker, registry or tar.");
    };
  }

  /** Signs in as {@code docker login} has. */
  private static RegistryImage inRegistry(String name) throws InvalidImageReferenceException {
    ImageReference reference = ImageReference.parse(name);
    return RegistryImage.named(reference)
        .addCredentialRetriever(
            CredentialRetrieverFactory.forImage(reference, unsaid -> {}).dockerConfig());
  }

  private String setting(String name, String otherwise) {
    return settings.getProperty("images." + name, otherwise);
  }
}
