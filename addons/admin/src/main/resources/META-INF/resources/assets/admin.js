// Every screen works without this. It shows times in the reader's own zone, brings faults and the
// current menu item into view, and adds a picker to each colour.
(() => {
  const times = new Intl.DateTimeFormat(document.documentElement.lang || undefined, { dateStyle: "medium", timeStyle: "short" });
  for (const time of document.querySelectorAll(".adm time[datetime]")) {
    time.textContent = times.format(new Date(time.dateTime));
  }
  for (const field of document.querySelectorAll(".adm details [aria-invalid]")) {
    field.closest("details").open = true;
  }
  document.querySelector(".adm-nav [aria-current]")?.scrollIntoView({ block: "nearest", inline: "center" });

  for (const line of document.querySelectorAll(".adm [data-colour]")) {
    const picker = Object.assign(document.createElement("input"), { type: "color", ariaLabel: line.labels[0].textContent });
    const follow = () => (picker.value = line.value.replace(/^#(\w)(\w)(\w)$/, "#$1$1$2$2$3$3"));
    picker.addEventListener("input", () => (line.value = picker.value));
    line.addEventListener("input", follow);
    line.after(picker);
    if (line.value) follow();
  }
})();
