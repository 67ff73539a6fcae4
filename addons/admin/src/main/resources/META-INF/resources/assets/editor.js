// The editor works without this. It presses the editor's buttons in the background, so that
// previews follow the typing, and it runs the toolbar and the keyboard's shortcuts.
(() => {
  const PAUSE_MS = 500;
  const DEADLINE_MS = 20000;

  // What goes before and after the selection, and for some before and after each of its lines.
  const MARKS = {
    markdown: { bold: ["**", "**"], italic: ["*", "*"], code: ["`", "`"], heading: ["", "", "## ", ""], list: ["", "", "- ", ""], quote: ["", "", "> ", ""] },
    comcode: { bold: ["[b]", "[/b]"], italic: ["[i]", "[/i]"], code: ["[tt]", "[/tt]"], heading: ["", "", '[title="2"]', "[/title]"], list: ["", "", " - ", ""], quote: ["[quote]", "[/quote]", "", ""] },
    html: { bold: ["<strong>", "</strong>"], italic: ["<em>", "</em>"], code: ["<code>", "</code>"], heading: ["", "", "<h2>", "</h2>"], list: ["<ul>\n", "\n</ul>", "<li>", "</li>"], quote: ["<blockquote>", "</blockquote>", "", ""] },
  };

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
      const focused = part.contains(document.activeElement) && document.activeElement.id;
      part.innerHTML = html;
      part.querySelector("iframe")?.addEventListener("load", (loaded) => loaded.target.contentWindow.scrollTo(0, scrolled));
      if (focused) document.getElementById(focused)?.focus();
      if (id === "adm-insertion") insert(part.firstElementChild);
    }
    hideWhatScriptReplaces();
  }

  // The block's preview says if a value is still wrong.
  function forgetFaults(part) {
    part.querySelectorAll(".adm-error, [role=alert]").forEach((fault) => (fault.hidden = true));
    part.querySelectorAll("[aria-invalid]").forEach((field) => field.removeAttribute("aria-invalid"));
  }

  // Only execCommand keeps the browser's undo history.
  function replace(from, to, text) {
    body.focus();
    body.setSelectionRange(from, to);
    if (!document.execCommand("insertText", false, text)) {
      body.setRangeText(text, from, to, "end");
      body.dispatchEvent(new Event("input", { bubbles: true }));
    }
  }

  function insert(markup) {
    const [from, to] = caretPlaced ? [body.selectionStart, body.selectionEnd] : [body.value.length, body.value.length];
    const before = body.value.slice(0, from);
    const gap = before === "" || before.endsWith("\n\n") ? "" : before.endsWith("\n") ? "\n" : "\n\n";
    form.querySelectorAll(".adm-assistant").forEach((assistant) => (assistant.open = false));
    replace(from, to, markup.hasAttribute("data-alone") ? `${gap}${markup.textContent}\n\n` : markup.textContent);
  }

  function mark(name) {
    const [before, after, lineBefore, lineAfter] = MARKS[form.elements.format.value][name];
    let [from, to] = [body.selectionStart, body.selectionEnd];
    // A double click selects the space after a word too, and Markdown's marks must touch the word.
    while (to > from && /\s/.test(body.value[to - 1])) to--;
    if (lineBefore !== undefined) {
      from = body.value.slice(0, from).lastIndexOf("\n") + 1;
      to = `${body.value}\n`.indexOf("\n", to);
    }
    const inner = body.value.slice(from, to).split("\n").map((line) => (lineBefore ?? "") + line + (lineAfter ?? "")).join("\n");
    replace(from, to, before + inner + after);
    const end = from + before.length + inner.length - (lineAfter ?? "").length;
    body.setSelectionRange(lineBefore === undefined ? from + before.length : end, end);
  }

  // A new page's name follows its title until someone types one.
  function suggestName(title, name) {
    const slug = (text) => text.normalize("NFD").replace(/(?<=[A-Za-z])\p{M}+/gu, "").normalize("NFC").toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu)?.join("-").slice(0, 60) ?? "";
    let suggested = slug(title.value);
    title.addEventListener("input", () => {
      if (name.value === "" || name.value === suggested) name.value = suggested = slug(title.value);
    });
  }

  body.addEventListener("focus", () => (caretPlaced = true));
  form.addEventListener("click", ({ target }) => target.dataset.mark && mark(target.dataset.mark));
  form.addEventListener("keydown", (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey || !/^[a-z]$/.test(event.key)) return;
    const button = form.querySelector(`[aria-keyshortcuts="Control+${event.key.toUpperCase()}"]`);
    if (button && (event.target === body || !button.dataset.mark)) {
      event.preventDefault();
      button.click();
    }
  });
  form.addEventListener("input", ({ target }) => {
    const action = target.closest("[data-live]")?.dataset.live;
    if (!action) return;
    unsaved ||= action === "preview";
    if (action === "block-preview") forgetFaults(target.closest("[data-live]"));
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
  if (form.elements.namedItem("name")) suggestName(form.elements.namedItem("title"), form.elements.namedItem("name"));
  form.querySelector(".adm-toolbar").hidden = false;
  hideWhatScriptReplaces();
})();
