// The sortable table of the selected designs, a page at a time.
/** @import { Session } from '../model/session.js' */
/** @import { Column } from '../model/types.js' */
import { button, element } from '../../dom.js';
import { cellText } from '../model/designs.js';
import { CHOICE, SELECTION } from '../model/session.js';
import { shortText, titleOf } from '../model/wording.js';

const PAGE = 10;

/** @param {Session} session */
export function designTable(session) {
  const columns = [...session.designs.filled, session.designs.status];
  const body = element('tbody');
  const place = element('span');
  /** @type {number[]} */
  let rows = [];
  let first = 0;

  const earlier = button('Previous', () => session.update({ page: first / PAGE - 1 }));
  const later = button('Next', () => session.update({ page: first / PAGE + 1 }));
  session.watch([...SELECTION, 'sort'], () => {
    rows = inOrder(session);
  });
  session.watch([...CHOICE, 'sort', 'pins', 'page'], () => {
    first = session.state.page * PAGE < rows.length ? session.state.page * PAGE : 0;
    const page = rows.slice(first, first + PAGE);
    body.replaceChildren(...page.map(row => line(session, columns, row)));
    place.textContent = rows.length > 0 ? `${first + 1}–${first + page.length} of ${rows.length}` : '';
    earlier.disabled = first === 0;
    later.disabled = first + PAGE >= rows.length;
  });
  session.watch(['hovered'], () => {
    for (const [i, shown] of [...body.rows].entries()) {
      shown.classList.toggle('hovered', rows[first + i] === session.state.hovered);
    }
  });
  body.addEventListener('pointerleave', () => session.hover(null));

  const header = element('tr', {}, element('td'), ...columns.map(column => heading(session, column)));
  const pager = element('div', { class: 'pager' }, place, earlier, later);
  return element('div', { class: 'card designs' },
    element('div', { class: 'head' }, element('h3', {}, 'Selected designs'), pager),
    element('div', { class: 'scroll' }, element('table', {}, element('thead', {}, header), body)));
}

/**
 * The selection as the table has it. Empty cells come last either way.
 * @param {Session} session
 */
export function inOrder({ selected, designs, state: { sort } }) {
  if (!sort) return selected;
  const { values } = designs.columns[sort.column];
  const sign = sort.isDescending ? -1 : 1;
  const filled = selected.filter(row => !Number.isNaN(values[row]));
  const empty = selected.filter(row => Number.isNaN(values[row]));
  return [...filled.sort((a, b) => sign * (values[a] - values[b])), ...empty];
}

/**
 * The first click puts the best first, and the next reverses that.
 * @param {Session} session
 * @param {Column} column
 */
function heading(session, column) {
  const cell = element('th', { class: column.role }, button(titleOf(column), () => {
    const { sort } = session.state;
    const isDescending = sort?.column === column.index ? !sort.isDescending : column.isMaximized;
    session.update({ sort: { column: column.index, isDescending }, page: 0 });
  }));
  session.watch(['sort'], () => {
    const { sort } = session.state;
    const direction = sort?.isDescending ? 'descending' : 'ascending';
    cell.ariaSort = sort?.column === column.index ? direction : null;
  });
  return cell;
}

/**
 * @param {Session} session
 * @param {Column[]} columns
 * @param {number} row
 */
function line(session, columns, row) {
  const isPinned = session.pinned.includes(row);
  const pin = button(isPinned ? 'Unpin' : 'Pin', () => session.togglePin(row));
  const made = element('tr', { class: row === session.choice?.row && 'chosen' },
    element('th', {}, pin, element('small', {}, session.labelOf(row))),
    ...columns.map(column => element('td', { title: cellText(column, row) }, shortText(column, row))));
  made.addEventListener('pointerenter', () => session.hover(row));
  return made;
}
