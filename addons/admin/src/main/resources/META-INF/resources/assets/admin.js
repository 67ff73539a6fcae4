// Every screen works without this. It shows times in the reader's own zone, and presses the
// editor's buttons in the background, so that previews follow the typing.
(() => {
  const PAUSE_MS = 500;
  const DEADLINE_MS = 20000;

  const times = new Intl.DateTimeFormat(document.documentElement.lang || undefined, { dateStyle: "medium", timeStyle: "short" });
  for (const time of document.querySelectorAll(".adm time[datetime]")) {
    time.textContent = times.format(new Date(time.dateTime));
  }
  for (const field of document.querySelectorAll(".adm details [aria-invalid]")) {
    field.closest("details").open = true;
  }
  document.querySelector(".adm-nav [aria-current]")?.scrollIntoView({ block: "nearest", inline: "center" });

  const form = document.querySelector("form[data-editor]");
  if (!form) return;
  const body = form.elements.body;
  const running = new Map();
  const timers = new Map();
  let unsaved = form.dataset.editor === "unsaved";
  let caretPlaced = false;

  function hideWhatScriptReplaces() {
    form.querySelectorAll("[data-without-script]").forEach((element) => (element.hidden = true));
  }

  // A newer press of a button cancels the older, so an answer never arrives out of turn.
  async function press(action) {
    running.get(action)?.abort();
    const request = new AbortController();
    running.set(action, request);
    const fields = new URLSearchParams(new FormData(form));
    const token = fields.get("_csrf");
    fields.delete("_replay");
    fields.set("_do", action);
    fields.set("_parts", "1");
    try {
      const response = await fetch(form.getAttribute("action"), {
        method: "POST",
        body: fields,
        headers: { Accept: "application/json", "X-CSRF-Token": token },
        signal: AbortSignal.any([request.signal, AbortSignal.timeout(DEADLINE_MS)]),
      });
      if (!response.ok) throw new Error(response.statusText);
      place(await response.json());
      document.getElementById("adm-offline").hidden = true;
    } catch {
      if (!request.signal.aborted) document.getElementById("adm-offline").hidden = false;
    }
  }

  function place(parts) {
    for (const [id, html] of Object.entries(parts)) {
      const part = document.getElementById(id);
      if (!part) continue;
      const scrolled = part.querySelector("iframe")?.contentWindow?.scrollY ?? 0;
      part.innerHTML = html;
      part.querySelector("iframe")?.addEventListener("load", (loaded) => loaded.target.contentWindow.scrollTo(0, scrolled));
      if (id === "adm-insertion") insert(part.firstElementChild);
    }
    hideWhatScriptReplaces();
  }

  function insert(markup) {
    const [from, to] = caretPlaced ? [body.selectionStart, body.selectionEnd] : [body.value.length, body.value.length];
    const alone = markup.hasAttribute("data-alone");
    const text = alone ? `${from > 0 ? "\n\n" : ""}${markup.textContent}\n\n` : markup.textContent;
    body.setRangeText(text, from, to, "end");
    form.querySelectorAll(".adm-assistant").forEach((assistant) => (assistant.open = false));
    body.focus();
    body.dispatchEvent(new Event("input", { bubbles: true }));
  }

  body.addEventListener("focus", () => (caretPlaced = true));
  form.addEventListener("input", ({ target }) => {
    const action = target.closest("[data-live]")?.dataset.live;
    if (!action) return;
    unsaved ||= action === "preview";
    clearTimeout(timers.get(action));
    timers.set(action, setTimeout(() => press(action), target.matches("select") ? 0 : PAUSE_MS));
  });
  form.addEventListener("submit", (event) => {
    if (event.submitter?.hasAttribute("data-step")) {
      event.preventDefault();
      press(event.submitter.value);
    } else {
      timers.forEach(clearTimeout);
      unsaved = false;
    }
  });
  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
  hideWhatScriptReplaces();
})();
