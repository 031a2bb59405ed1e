// The box of values beside the pointer.
import { element } from './dom.js';

const GAP = 14;
const MOST_IN_ONE_COLUMN = 14;

const tip = document.body.appendChild(element('div', { id: 'tip', role: 'tooltip', hidden: true }));
addEventListener('scroll', hideTip, { passive: true });

/**
 * @param {string} heading
 * @param {string[][]} entries Each is a name and a value.
 * @param {MouseEvent} pointer
 */
export function showTip(heading, entries, pointer) {
  const list = element('dl', { class: entries.length > MOST_IN_ONE_COLUMN && 'long' });
  for (const [name, value] of entries) list.append(element('dt', {}, name), element('dd', {}, value));
  tip.replaceChildren(element('b', {}, heading), list);

  // It is measured in the corner, where the window's edge does not squeeze it.
  Object.assign(tip.style, { left: 0, top: 0 });
  tip.hidden = false;
  Object.assign(tip.style, {
    left: beside(pointer.clientX, tip.offsetWidth, innerWidth),
    top: beside(pointer.clientY, tip.offsetHeight, innerHeight),
  });
}

export function hideTip() {
  tip.hidden = true;
}

/**
 * @param {number} pointer
 * @param {number} size
 * @param {number} room
 */
function beside(pointer, size, room) {
  const start = pointer + GAP + size < room ? pointer + GAP : pointer - GAP - size;
  return `${Math.max(4, start)}px`;
}
