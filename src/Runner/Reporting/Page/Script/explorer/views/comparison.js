// The pinned designs side by side, with the chosen one.
/** @import { Session } from '../model/session.js' */
/** @import { Column } from '../model/types.js' */
import { button, element } from '../../dom.js';
import { cellText } from '../model/designs.js';
import { CHOICE } from '../model/session.js';
import { numberText, shortText, titleOf } from '../model/wording.js';

/** @param {Session} session */
export function comparison(session) {
  const holder = element('div', { class: 'tables' });
  const card = element('div', { class: 'card comparison' },
    element('h3', {}, 'Pinned designs'),
    element('p', { class: 'hint' }, 'Changes are from the first. The best value of each objective is bold.'),
    holder);
  session.watch([...CHOICE, 'pins'], () => {
    card.hidden = session.pinned.length === 0;
    holder.replaceChildren(...card.hidden ? [] : tables(session));
  });
  return card;
}

/**
 * One for the results, and one for the variables.
 * @param {Session} session
 */
function tables(session) {
  const { designs, pinned, choice } = session;
  const rows = [...new Set(choice ? [...pinned, choice.row] : pinned)];
  const columns = [...designs.filled, designs.status].filter(column => rows.some(row => cellText(column, row) !== ''));
  const variables = columns.filter(column => column.role === 'variable');
  const results = columns.filter(column => column.role !== 'variable');
  return [results, variables]
    .filter(group => group.length > 0)
    .map(group => element('div', { class: 'scroll' }, table(session, group, rows)));
}

/**
 * @param {Session} session
 * @param {Column[]} columns
 * @param {number[]} rows
 */
function table(session, columns, rows) {
  const headings = rows.map(row => {
    const unpin = button('×', () => session.togglePin(row), { class: 'plain', 'aria-label': 'Unpin' });
    return element('th', { colspan: 2 }, session.labelOf(row), session.pinned.includes(row) ? unpin : '');
  });
  const lines = columns.map(column => element('tr', {}, element('th', {}, titleOf(column)), ...cells(column, rows)));
  return element('table', {},
    element('thead', {}, element('tr', {}, element('td'), ...headings)),
    element('tbody', {}, ...lines));
}

/**
 * Each design's value, and beside it the change from the first design's.
 * @param {Column} column
 * @param {number[]} rows
 */
function cells(column, rows) {
  const values = rows.map(row => column.values[row]);
  const best = (column.isMaximized ? Math.max : Math.min)(...values.filter(Number.isFinite));
  return rows.flatMap((row, i) => {
    const isBest = column.role === 'objective' && rows.length > 1 && values[i] === best;
    const value = element('td', { class: isBest ? 'value best' : 'value' }, shortText(column, row));
    return [value, change(column, values[i] - values[0])];
  });
}

/**
 * @param {Column} column
 * @param {number} difference
 */
function change(column, difference) {
  if (column.names || !difference || column.role === 'label') return element('td');
  const cell = element('td', { class: 'change' }, `${difference > 0 ? '+' : ''}${numberText(difference, 3)}`);
  if (column.role === 'objective') cell.classList.add((difference > 0) === column.isMaximized ? 'gain' : 'loss');
  return cell;
}
