package dev.inlay.launcher.cli;

import dev.inlay.contracts.text.Percent;
import dev.inlay.launcher.support.LaunchException;
import java.net.URI;
import java.net.URISyntaxException;

/** Reads the addresses on a command line. */
final class Urls {
  private Urls() {}

  static URI manifest(String text) {
    return parse("URL", text, "http://127.0.0.1:9100/inlay.yaml");
  }

  /** A gateway's address, without a closing slash. */
  static String server(String text) {
    URI address = parse("--server", text, "https://www.example.com");
    if (address.getRawQuery() != null) {
      throw new LaunchException("--server has a query, expected only the site's address.");
    }
    return address.toString().replaceFirst("(/api/v1)?/*$", "");
  }

  static URI parse(String name, String text, String example) {
    String wrong =
        "%s is '%s', expected an http or https address such as %s."
            .formatted(name, text.replaceFirst("[^/]*@", "…@"), example);
    URI address;
    try {
      address = new URI(Percent.encodeIllegal(text));
    } catch (URISyntaxException e) {
      throw new LaunchException(wrong, e);
    }
    if (!String.valueOf(address.getScheme()).matches("(?i)https?")
        || address.getHost() == null
        || address.getPort() > 65_535
        || address.getRawUserInfo() != null
        || address.getRawFragment() != null) {
      throw new LaunchException(wrong);
    }
    return address;
  }
}
