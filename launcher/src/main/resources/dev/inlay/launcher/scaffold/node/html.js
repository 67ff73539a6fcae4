class Markup extends String {}

function render(value) {
  if (value instanceof Markup) return value;
  if (Array.isArray(value)) return value.map(render).join('');
  return String(value ?? '').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * A template tag that escapes each value for text and quoted attributes. Its own results, and lists
 * of them, nest as they are.
 */
export function html(strings, ...values) {
  return new Markup(strings.reduce((all, next, i) => all + render(values[i - 1]) + next));
}
