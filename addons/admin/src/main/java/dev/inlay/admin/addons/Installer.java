package dev.inlay.admin.addons;

import static dev.inlay.admin.api.Address.at;
import static dev.inlay.admin.html.Text.say;
import static dev.inlay.admin.layout.Widgets.link;
import static dev.inlay.admin.layout.Widgets.muted;
import static dev.inlay.admin.layout.Widgets.quiet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.inlay.admin.api.Address;
import dev.inlay.admin.api.Trees;
import dev.inlay.admin.form.Form;
import dev.inlay.admin.form.Input;
import dev.inlay.admin.form.Typed;
import dev.inlay.admin.html.Node;
import dev.inlay.admin.html.Tag;
import dev.inlay.admin.html.Text;
import dev.inlay.admin.screen.Reply;
import dev.inlay.admin.screen.Visit;
import dev.inlay.contracts.problem.ProblemException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.util.Base64;

/** Installs or upgrades from a manifest's address or a bundle: first the dry run, then for real. */
public final class Installer {
  /** A bundle up to this size rides in the second form. A larger one has to be chosen again. */
  private static final long MAX_CARRIED_BYTES = 2 << 20;

  private static final String CARRIED = "_bundle";
  private static final String INSTALL = "install";

  private final Visit visit;
  private JsonNode report = Trees.object();

  private Installer(Visit visit) {
    this.visit = visit;
  }

  public static Reply serve(Visit visit) {
    Installer installer = new Installer(visit);
    return visit.pressed().equals(INSTALL) ? installer.install() : installer.check();
  }

  private Reply check() {
    String url =
        visit.param("addon").isEmpty()
            ? ""
            : Trees.text(visit.api().get(AddonPages.address(visit)), "url");
    Form form =
        new Form(visit, Trees.object().put("url", url.contains("//bundle.invalid/") ? "" : url))
            .add(Input.line("url", say("MANIFEST_ADDRESS")), bundle(say("OR_BUNDLE")));
    return form.handle(
        typed -> {
          report = send(at("addons").with("dryRun", true));
          return confirmation(confirmationForm());
        },
        () -> page(form.draw(Form.submit(say("CHECK"))), muted(say("CHECK_FIRST"))));
  }

  private Reply install() {
    try {
      JsonNode addon = send(at("addons").with("confirm", !visit.field("confirm").isEmpty()));
      return Reply.done(
          AddonPages.of(Trees.text(addon, "name")),
          say("INSTALLED", addon.path("name"), addon.path("version")));
    } catch (ProblemException refused) {
      report = send(at("addons").with("dryRun", true));
      Form form = confirmationForm();
      form.refuse(refused.problem());
      return confirmation(form).withStatus(409);
    }
  }

  private Form confirmationForm() {
    Form form = new Form(visit).insert(DryRun.of(report));
    Visit.Upload upload = visit.upload();
    if (upload == null) {
      form.keep("url", "").keep(CARRIED, "");
    } else if (upload.path().toFile().length() <= MAX_CARRIED_BYTES) {
      form.insert(Form.hidden(CARRIED, encode(upload)));
    } else {
      form.add(bundle(say("BUNDLE_AGAIN")).required());
    }
    return DryRun.loses(report.path("schema")) ? form.add(DryRun.consent().required()) : form;
  }

  private Reply.Page confirmation(Form form) {
    Text verb = report.hasNonNull("from") ? say("UPGRADE") : say("INSTALL");
    return page(
        form.draw(
            Form.submit(INSTALL, verb).with("class", ""), quiet(AddonPages.LIST, say("CANCEL"))),
        Node.NONE);
  }

  private JsonNode send(Address address) {
    if (visit.upload() != null) {
      return visit.api().upload("POST", address, "application/zip", visit.file("bundle"));
    }
    return visit.field(CARRIED).isEmpty()
        ? visit.api().post(address, Trees.object().put("url", visit.field("url").strip()))
        : visit
            .api()
            .upload(
                "POST",
                address,
                "application/zip",
                BodyPublishers.ofByteArray(decode(visit.field(CARRIED))));
  }

  private Reply.Page page(Tag form, Node help) {
    Text title =
        visit.param("addon").isEmpty()
            ? say("INSTALL_AN_ADDON")
            : say("UPGRADE_TITLE", visit.param("addon"));
    return Reply.page(title, help, form.with("enctype", "multipart/form-data"))
        .under(link(AddonPages.LIST, say("ADDONS")));
  }

  private static Input bundle(Text label) {
    return Input.of("bundle", label, Typed.FILE);
  }

  private static String encode(Visit.Upload upload) {
    try {
      return Base64.getEncoder().encodeToString(Files.readAllBytes(upload.path()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] decode(String carried) {
    try {
      return Base64.getDecoder().decode(carried);
    } catch (IllegalArgumentException damaged) {
      throw new ProblemException(400, "The bundle in the form is damaged. Choose it again.");
    }
  }
}
