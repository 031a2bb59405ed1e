// The bars above and below the parallel coordinates: what is shown and selected, and the download.
/** @import { Session } from '../model/session.js' */
import { button, checkbox, element } from '../../dom.js';
import { csvOf } from '../model/csv.js';
import { STATUSES } from '../model/designs.js';
import { limitText } from '../model/limits.js';
import { CHOICE, SELECTION } from '../model/session.js';
import { counted } from '../model/wording.js';
import { axesMenu } from './menus.js';
import { inOrder } from './table.js';

const STATUS_NAMES = { front: 'Pareto front', dominated: 'Dominated', infeasible: 'Infeasible', failed: 'Failed' };

/** @param {Session} session */
export function toolbar(session) {
  const count = element('b', { class: 'count', role: 'status' });
  const save = button('Download CSV', () => download(session));
  session.watch(SELECTION, () => {
    const { selected, shown } = session;
    count.textContent = `${selected.length.toLocaleString('en')} of ${counted(shown.length, 'design')} selected`;
    save.disabled = selected.length === 0;
  });
  return element('div', { class: 'toolbar' },
    count,
    element('div', { class: 'statuses' }, ...statusBoxes(session)),
    element('div', { class: 'actions' }, axesMenu(session), save),
    ...caveats(session).map(text => element('p', { class: 'hint caveat' }, text)));
}

/** @param {Session} session */
export function limitChips(session) {
  const chips = element('div', { class: 'chips' });
  const hint = element('span', { class: 'hint' },
    'Drag along an axis to keep to a range. Click a line or a point to pin that design.');
  const key = keyToMarks(session);
  const clear = button('Clear limits', () => session.update({ limits: [] }), { class: 'plain' });
  session.watch(['limits'], () => {
    const { limits } = session.state;
    const removers = limits.map(limit => button(
      limitText(limit, session.designs.columns[limit.column]),
      () => session.update({ limits: limits.filter(other => other !== limit) }),
      { class: 'chip', title: 'Remove this limit' }));
    chips.replaceChildren(...removers, limits.length > 0 ? clear : hint, key);
  });
  return chips;
}

/**
 * Names the lines that stand out, since the parallel coordinates have no room for labels.
 * @param {Session} session
 */
function keyToMarks(session) {
  const key = element('span', { class: 'lines' });
  session.watch([...CHOICE, 'pins'], () => {
    const kinds = new Set(session.marks().map(mark => mark.kind).filter(kind => kind !== 'hovered'));
    key.replaceChildren(...[...kinds].map(kind => element('small', { class: kind }, kind)));
  });
  return key;
}

/** @param {Session} session */
function statusBoxes(session) {
  const { designs } = session;
  return STATUSES.flatMap(status => {
    const count = designs.rows.filter(row => designs.statusOf(row) === status).length;
    if (count === 0) return [];
    const box = checkbox(isShown => {
      const others = session.state.statuses.filter(other => other !== status);
      session.update({ statuses: isShown ? [...others, status] : others });
    }, { checked: session.state.statuses.includes(status) });
    return element('label', {}, box, STATUS_NAMES[status], element('small', {}, count.toLocaleString('en')));
  });
}

/** @param {Session} session */
function caveats({ data }) {
  const thinned = 'Thinned: the page has the whole Pareto front and an even sample of the other designs, '
    + `which leaves out ${data.leftOut.toLocaleString('en')}.`;
  const estimated = 'The problem is noisy, so the front holds estimates. The other designs are measurements.';
  return [...data.leftOut > 0 ? [thinned] : [], ...data.isEstimated ? [estimated] : []];
}

/** @param {Session} session */
function download(session) {
  const text = csvOf(session.designs, inOrder(session));
  // Without the byte order mark, Excel reads any letter beyond ASCII in the wrong encoding.
  const mark = /[^\p{ASCII}]/u.test(text) ? '\ufeff' : '';
  const href = URL.createObjectURL(new Blob([mark, text], { type: 'text/csv' }));
  element('a', { href, download: `${session.data.name}-selection.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
