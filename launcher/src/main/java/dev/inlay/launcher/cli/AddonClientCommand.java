package dev.inlay.launcher.cli;

import dev.inlay.launcher.server.AddonClient;
import dev.inlay.launcher.server.Tokens;
import dev.inlay.launcher.stack.Stack;
import java.io.IOException;
import java.io.PrintStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "client",
    description =
        "Prints the credentials with which an addon registers itself, as environment variables.")
final class AddonClientCommand extends StackCommand {
  @Parameters(paramLabel = "NAME", description = "The addon's name. It need not be installed.")
  String name = "";

  @Option(
      names = "--revoke",
      description = "Deletes the client. Its tokens last until they expire.")
  boolean revoke;

  @Override
  void run(Stack stack, PrintStream out) throws IOException, InterruptedException {
    AddonClient client = new AddonClient(stack.setup(), AddonName.checked(name));
    if (revoke) {
      out.println(client.id() + (client.delete() ? ": revoked" : ": there is no such client"));
      return;
    }
    String secret = client.secret();
    out.println("INLAY_URL=" + stack.setup().url());
    out.println(ClientCredentials.URL + "=" + Tokens.endpoint(stack.setup()));
    out.println(ClientCredentials.ID + "=" + client.id());
    out.println(ClientCredentials.SECRET + "=" + secret);
  }
}
