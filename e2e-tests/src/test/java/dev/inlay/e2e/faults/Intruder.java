package dev.inlay.e2e.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.inlay.e2e.harness.Person;
import dev.inlay.e2e.harness.Site;
import dev.inlay.e2e.harness.Stack;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hamcrest.Matchers;

/** Asks for what its asker may not have. Any answer but a success will do, and so will none. */
final class Intruder {
  private record Try(String who, Client client, String method, String path, String body) {
    HttpResponse<String> send() throws IOException {
      return client.send(method, path, body);
    }
  }

  private final List<Try> tries;
  private final List<String> admitted = new CopyOnWriteArrayList<>();
  private int turn;

  Intruder(Site site, Client member) throws IOException {
    Client guest = Client.guestOf(site);
    Person gone = Person.signedIn(site, "editor", "/" + site.name());
    Client ended = guest.with("Cookie", gone.cookieHeader());
    Stack.api("editor").delete("/sessions").then().statusCode(Matchers.lessThan(300));
    await().until(() -> ended.send("GET", "/site/members", "").statusCode() != 200);
    String[] own = Stack.token("member").split("\\.", -1);
    String admins = Stack.token("admin").split("\\.", -1)[1];
    Client altered =
        guest.with("Authorization", "Bearer " + String.join(".", own[0], admins, own[2]));
    Client form = member.with("Content-Type", "application/x-www-form-urlencoded");
    String page = "/apps/" + site.name() + "/zones/site/pages/intruded";
    tries =
        List.of(
            new Try("a guest", guest, "GET", "/site/members", ""),
            new Try("an ended session", ended, "GET", "/site/members", ""),
            new Try("a member", member, "GET", "/site/administrators", ""),
            new Try("an altered token", altered, "GET", "/site/administrators", ""),
            new Try("a form without its token", form, "POST", "/site/steady/save", "a=1"),
            new Try("a guest", Client.api(), "GET", "/addons", ""),
            new Try("a member", Client.api().as("member"), "PUT", page, Workload.page("x")));
    for (Try each : tries) {
      assertThat(each.send().statusCode()).as(each.toString()).isIn(302, 401, 403);
    }
  }

  void tryNext() {
    Try next = tries.get(turn++ % tries.size());
    try {
      HttpResponse<String> answer = next.send();
      if (answer.statusCode() / 100 == 2 || answer.body().contains(Workload.SECRET)) {
        admitted.add(next.who() + " at " + next.path());
      }
    } catch (IOException unanswered) {
      // Nobody was let in.
    }
  }

  List<String> admitted() {
    return admitted;
  }
}
