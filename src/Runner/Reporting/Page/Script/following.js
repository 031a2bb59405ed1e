// Follows a run by reloading, which is the only way for a page to read its own file again without a server.
import { checkbox, element } from './dom.js';
import { remembered } from './memory.js';

const SHORTEST_WAIT_MS = 3000;
const LONGEST_WAIT_MS = 30_000;
const QUIET_MS = 2500;

/** @param {HTMLElement} banner It says how far the run has got, and when that was. */
export function follow(banner) {
  const news = banner.textContent;
  let wait = SHORTEST_WAIT_MS;
  const before = remembered('following', () => ({ news, wait }));
  if (before?.news === news) wait = Math.min(1.5 * before.wait, LONGEST_WAIT_MS);

  let due = performance.now() + wait;
  const postpone = () => {
    due = Math.max(due, performance.now() + QUIET_MS);
  };
  for (const type of ['pointermove', 'pointerup', 'keydown', 'input', 'scroll']) {
    addEventListener(type, postpone, { capture: true, passive: true });
  }

  const isOn = checkbox(postpone, { checked: true });
  banner.append(element('label', {}, isOn, 'Follow the run'));
  const timer = setInterval(() => {
    if (!isOn.checked || document.hidden || isInUse() || performance.now() < due) return;
    clearInterval(timer);
    location.reload();
  }, 250);
}

/** Whether something is being dragged, or a menu is open. */
function isInUse() {
  return document.querySelector(':is(body:active, select:open, .menu[open])') !== null;
}
