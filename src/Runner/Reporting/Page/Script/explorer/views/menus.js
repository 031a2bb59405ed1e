// Menus of columns.
/** @import { Session } from '../model/session.js' */
/** @import { Column } from '../model/types.js' */
import { checkbox, element } from '../../dom.js';

/**
 * Chooses one column.
 * @param {Session} session
 * @param {string} label
 * @param {number | null} current
 * @param {(index: number) => void} choose
 * @param {() => void} [chooseNone] Given if the menu may be left empty.
 */
export function columnMenu({ designs }, label, current, choose, chooseNone) {
  const options = [...designs.filled, designs.status].map(({ index, name }) =>
    element('option', { value: index, selected: index === current }, name));
  if (chooseNone) options.unshift(element('option', { value: '' }, 'none'));
  const menu = element('select', { 'aria-label': label }, ...options);
  menu.addEventListener('change', () => menu.value === '' ? chooseNone?.() : choose(Number(menu.value)));
  return element('label', {}, label, menu);
}

/**
 * Chooses the columns that have an axis, and those on a log scale.
 * @param {Session} session
 */
export function axesMenu(session) {
  /** @type {(key: 'axes' | 'logs', column: Column, text: string) => HTMLElement} */
  const option = (key, { index }, text) => {
    const toggle = (/** @type {boolean} */ isOn) => {
      const others = session.state[key].filter(other => other !== index);
      session.update({ [key]: isOn ? [...others, index] : others });
    };
    return element('label', {}, checkbox(toggle, { checked: session.state[key].includes(index) }), text);
  };
  const rows = session.designs.filled.flatMap(column => {
    const allowsLog = !column.names && !column.values.some(value => value <= 0);
    return [option('axes', column, column.name), allowsLog ? option('logs', column, 'log') : element('span')];
  });
  const menu = element('details', { class: 'menu' }, element('summary', {}, 'Axes'), element('div', {}, ...rows));
  addEventListener('pointerdown', event => {
    if (!event.composedPath().includes(menu)) menu.open = false;
  });
  return menu;
}
