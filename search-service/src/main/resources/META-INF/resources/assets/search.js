// Makes each search field a combobox of suggested titles. Without this it is a plain form.
(() => {
  const PAUSE_MS = 150;
  let count = 0;

  function enhance(field) {
    const input = field.querySelector('input');
    const source = field.querySelector('.search-source');
    if (!input || !source || input.hasAttribute('role')) return;

    const list = document.createElement('ul');
    list.id = `search-suggestions-${++count}`;
    list.className = 'search-suggestions';
    list.setAttribute('role', 'listbox');
    list.setAttribute('aria-label', source.textContent);
    field.append(list);
    input.autocomplete = 'off';
    input.setAttribute('role', 'combobox');
    input.setAttribute('aria-autocomplete', 'list');
    input.setAttribute('aria-controls', list.id);

    let items = [];
    let active = -1;
    let timer;
    let request;

    function select(index) {
      active = index;
      [...list.children].forEach((option, i) => option.setAttribute('aria-selected', i === index));
      if (index < 0) input.removeAttribute('aria-activedescendant');
      else input.setAttribute('aria-activedescendant', list.children[index].id);
    }

    function show(found) {
      items = found;
      list.replaceChildren(...items.map((item, i) => {
        const option = document.createElement('li');
        option.id = `${list.id}-${i}`;
        option.setAttribute('role', 'option');
        option.textContent = item.title;
        option.addEventListener('click', () => location.assign(item.url));
        return option;
      }));
      list.hidden = items.length === 0;
      input.setAttribute('aria-expanded', !list.hidden);
      select(-1);
    }

    function cancel() {
      clearTimeout(timer);
      request?.abort();
    }

    function close() {
      cancel();
      show([]);
    }

    async function suggest() {
      const url = new URL(source.href);
      url.searchParams.set('q', input.value);
      request = new AbortController();
      try {
        const answer = await fetch(url, { signal: request.signal, headers: { Accept: 'application/json' } });
        show(answer.ok ? (await answer.json()).items : []);
      } catch (failure) {
        if (failure.name !== 'AbortError') show([]);
      }
    }

    input.addEventListener('input', () => {
      cancel();
      select(-1);
      if (input.value.trim()) timer = setTimeout(suggest, PAUSE_MS);
      else show([]);
    });
    input.addEventListener('keydown', (event) => {
      if (list.hidden || event.isComposing) return;
      if (event.key === 'ArrowDown') select(active + 1 < items.length ? active + 1 : -1);
      else if (event.key === 'ArrowUp') select(active < 0 ? items.length - 1 : active - 1);
      else if (event.key === 'Escape') close();
      else if (event.key === 'Enter' && active >= 0) location.assign(items[active].url);
      else return;
      event.preventDefault();
    });
    input.addEventListener('blur', close);
    // A press on the list would take the focus, and so close it before the click.
    list.addEventListener('mousedown', (event) => event.preventDefault());
    show([]);
  }

  document.querySelectorAll('.search-field').forEach(enhance);
  // A deferred block arrives later.
  document.addEventListener('focusin', (event) => {
    const field = event.target.closest?.('.search-field');
    if (field) enhance(field);
  });
})();
