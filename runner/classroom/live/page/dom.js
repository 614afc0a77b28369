// The only place that makes elements. Strings become text nodes, so nothing a learner sends can become markup.

/** Attributes that start with "on" are listeners. Children that are false or undefined are left out. */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value);
  }
  element.append(...children.flat().filter((child) => child !== undefined && child !== false));
  return element;
}

export const byId = (id) => document.getElementById(id);

/** Leaves an element alone when its text is the same, so that a selection in it lasts. */
export function setText(element, text) {
  if (element.textContent !== String(text)) element.textContent = text;
}

const kept = new WeakMap();

/**
 * Makes `parent` show `items`, each of which has a `key`. `create` gives `{ element, update }` once for each
 * key, and `update` runs when the item has changed. So focus, scrolling and open panels outlive a frame.
 */
export function showList(parent, items, create) {
  const before = kept.get(parent) ?? new Map();
  const now = new Map(items.map((item) => [item.key, before.get(item.key) ?? create(item)]));
  for (const [key, { element }] of before) if (!now.has(key)) element.remove();
  let next = parent.firstElementChild;
  for (const item of items) {
    const part = now.get(item.key);
    const shown = JSON.stringify(item);
    if (part.shown !== shown) part.update(item);
    part.shown = shown;
    if (part.element === next) next = next.nextElementSibling;
    else parent.insertBefore(part.element, next);
  }
  kept.set(parent, now);
}

/** For showList, where an item has nothing worth keeping: its children are drawn afresh. */
export const redrawn = (tag, attributes, draw) => () => {
  const element = h(tag, attributes);
  return { element, update: (item) => element.replaceChildren(...draw(item).filter(Boolean)) };
};

export function bar(share, kind) {
  const element = h("span", { class: `bar ${kind}` });
  element.style.width = `${100 * share}%`;
  return element;
}
