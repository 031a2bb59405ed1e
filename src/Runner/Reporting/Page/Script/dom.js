// Makes elements. A string among the children becomes a text node, so that users' text stays text.

/** @typedef {Record<string, string | number | boolean>} Attributes One that is false is left out. */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function shape(tag, attributes = {}, ...children) {
  return filled(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

/**
 * @param {string} text
 * @param {() => void} action
 * @param {Attributes} attributes
 */
export function button(text, action, attributes = {}) {
  const made = element('button', { type: 'button', ...attributes }, text);
  made.addEventListener('click', action);
  return made;
}

/**
 * @param {(isChecked: boolean) => void} action
 * @param {Attributes} attributes
 */
export function checkbox(action, attributes = {}) {
  const made = element('input', { type: 'checkbox', ...attributes });
  made.addEventListener('change', () => action(made.checked));
  return made;
}

/**
 * @param {string} selector
 * @param {ParentNode} parent
 */
export function all(selector, parent = document) {
  return [...parent.querySelectorAll(selector)].filter(found => found instanceof HTMLElement);
}

/**
 * @template {Element} Made
 * @param {Made} made
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
function filled(made, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false) made.setAttribute(name, String(value));
  }
  made.append(...children);
  return made;
}
