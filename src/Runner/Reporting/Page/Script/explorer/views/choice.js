// The card that shows the chosen design, and why it was chosen.
/** @import { Session } from '../model/session.js' */
/** @import { Choice } from '../model/types.js' */
import { button, element } from '../../dom.js';
import { commandFor } from '../model/command.js';
import { cellText } from '../model/designs.js';
import { CHOICE } from '../model/session.js';
import { bestOf, counted, textWithUnit } from '../model/wording.js';

/** @param {Session} session */
export function choiceCard(session) {
  const card = element('div', { class: 'card choice' });
  session.watch([...CHOICE, 'pins'], () => {
    card.replaceChildren(...session.choice ? contents(session, session.choice) : nothing(session));
  });
  return card;
}

/** @param {Session} session */
function nothing({ designs, shown }) {
  const reason = shown.some(row => designs.isFeasible(row))
    ? 'No feasible design is within the limits. Loosen one.'
    : 'No feasible design is shown.';
  return [element('h3', {}, 'Nothing to choose'), element('p', { class: 'hint' }, reason)];
}

/**
 * @param {Session} session
 * @param {Choice} choice
 */
function contents(session, choice) {
  const { row } = choice;
  const pin = button(session.pinned.includes(row) ? 'Unpin' : 'Pin', () => session.togglePin(row));
  const cells = session.designs.filled.filter(column => cellText(column, row) !== '').map(column =>
    element('div', { class: column.role },
      element('dt', { title: column.name }, column.name),
      element('dd', { title: cellText(column, row) }, textWithUnit(column, row))));
  const command = commandFor(session);
  return [
    element('div', { class: 'head' }, element('h3', {}, 'Chosen design'), pin),
    element('p', { class: 'reason' }, reasonFor(session, choice) + penaltyNote(choice)),
    element('dl', {}, ...cells),
    element('code', { hidden: command === null, title: 'The command that makes this choice' }, command ?? ''),
  ];
}

/**
 * @param {Session} session
 * @param {Choice} choice
 */
function reasonFor({ state, designs }, { rule, among, open }) {
  const scope = state.limits.length > 0 ? ' within the limits' : '';
  const pool = designs.objectives.length > 1 ? ` of ${counted(among, 'trade-off')}${scope}` : scope;
  const weighed = open.filter((_, j) => state.weights?.[j] !== 0);
  const judged = open.length < designs.objectives.length ? `, in ${open.map(each => each.name).join(', ')}` : '';
  if (rule === 'only') return `The only trade-off${scope}.`;
  if (rule === 'best' || weighed.length === 1) return `The ${weighed.map(bestOf).join(' and ')}${pool}.`;
  if (rule === 'weights') return `The best for your weights,${pool}.`;
  if (rule === 'knee') return `The knee${pool}${judged}.`;
  return `The most balanced${pool}${judged}. The front has no knee.`;
}

/** @param {Choice} choice */
function penaltyNote({ penalized }) {
  return penalized > 0 ? ` It passes over ${counted(penalized, 'design')} with what looks like a penalty value.` : '';
}
