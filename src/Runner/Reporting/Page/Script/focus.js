// Lets whoever paused while typing a limit go on in the same box, though the page has reloaded in between.
import { all } from './dom.js';
import { remembered } from './memory.js';

export function keepFocus() {
  const label = remembered('focus', () => document.activeElement?.ariaLabel ?? null);
  if (label === null) return;
  all('input').find(box => box.ariaLabel === label && box.checkVisibility())?.focus({ preventScroll: true });
}
