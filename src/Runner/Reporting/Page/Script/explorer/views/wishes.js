// The card in which limits are typed and weights are set.
/** @import { Session } from '../model/session.js' */
/** @import { Column } from '../model/types.js' */
import { button, checkbox, element } from '../../dom.js';
import { namesOf, rangeOf, withNames, withRange } from '../model/limits.js';
import { bestOf, titleOf } from '../model/wording.js';

const MOST_FOLDED = 60;
const MOST_NAMES = 30;
const HEAVIEST = 5;

/** @param {Session} session */
export function wishesCard(session) {
  const { filled } = session.designs;
  const results = filled.filter(column => column.role === 'objective' || column.role === 'constraint');
  const others = filled.filter(column => !results.includes(column) && (column.names?.length ?? 0) <= MOST_NAMES);
  const folded = element('details', { hidden: others.length === 0, open: session.state.showsAllLimits },
    element('summary', {}, 'Limits on other columns'),
    limitGrid(session, others.slice(0, MOST_FOLDED)));
  folded.addEventListener('toggle', () => session.update({ showsAllLimits: folded.open }));
  const card = element('div', { class: 'card wishes' },
    element('h3', {}, 'Limits'), limitGrid(session, results), folded);
  if (session.designs.objectives.length > 1) card.append(...weightControls(session));
  return card;
}

/**
 * @param {Session} session
 * @param {Column[]} columns
 */
function limitGrid(session, columns) {
  return element('div', { class: 'limits' }, ...columns.flatMap(column => [
    element('span', { class: 'name', title: titleOf(column) }, titleOf(column)),
    ...column.names ? [nameBoxes(session, column)] : [endBox(session, column, 'min'), endBox(session, column, 'max')],
  ]));
}

/**
 * @param {Session} session
 * @param {Column} column
 * @param {'min' | 'max'} end
 */
function endBox(session, column, end) {
  const words = end === 'min' ? 'at least' : 'at most';
  const open = end === 'min' ? -Infinity : Infinity;
  const box = element('input', { type: 'number', step: 'any', placeholder: words });
  box.ariaLabel = `${column.name} ${words}`;
  const typed = () => Number.isNaN(box.valueAsNumber) ? open : box.valueAsNumber;

  box.addEventListener('input', () => {
    const { limits } = session.state;
    session.update({ limits: withRange(limits, column, { ...rangeOf(limits, column), [end]: typed() }) });
  });
  session.watch(['limits'], () => {
    const value = rangeOf(session.state.limits, column)[end];
    // What is being typed, such as "1." or "-", is left alone.
    if (value !== typed()) box.value = value === open ? '' : String(value);
  });
  return box;
}

/**
 * @param {Session} session
 * @param {Column} column
 */
function nameBoxes(session, column) {
  const names = column.names ?? [];
  /** @type {HTMLInputElement[]} */
  const boxes = names.map(() => checkbox(() => {
    session.update({ limits: withNames(session.state.limits, column, names.filter((_, i) => boxes[i].checked)) });
  }));
  session.watch(['limits'], () => {
    const kept = namesOf(session.state.limits, column);
    for (const [i, box] of boxes.entries()) box.checked = kept.includes(names[i]);
  });
  return element('div', { class: 'names' }, ...boxes.map((box, i) => element('label', {}, box, names[i])));
}

/** @param {Session} session */
function weightControls(session) {
  const reset = button('Reset', () => session.update({ weights: null }), { class: 'plain' });
  const grid = element('div', { class: 'weights' }, ...session.designs.objectives.flatMap((objective, j) => [
    element('span', { class: 'name', title: objective.name }, objective.name),
    ...weightRow(session, j),
  ]));
  session.watch(['weights'], () => {
    reset.hidden = session.state.weights === null;
    grid.classList.toggle('unused', session.state.weights === null);
  });
  return [element('div', { class: 'head' }, element('h3', {}, 'Weights'), reset), grid];
}

/**
 * @param {Session} session
 * @param {number} j The objective's position.
 */
function weightRow(session, j) {
  const { objectives } = session.designs;
  const current = () => session.state.weights ?? objectives.map(() => 1);
  const max = Math.max(HEAVIEST, ...current());
  const slider = element('input', { type: 'range', max, step: 0.1, 'aria-label': `weight of ${objectives[j].name}` });
  const value = element('output');
  slider.addEventListener('input', () => {
    const weights = current().with(j, slider.valueAsNumber);
    session.update({ weights: weights.some(weight => weight > 0) ? weights : null });
  });
  session.watch(['weights'], () => {
    slider.valueAsNumber = current()[j];
    value.textContent = String(current()[j]);
  });

  const alone = () => session.update({ weights: objectives.map((_, other) => other === j ? 1 : 0) });
  const name = `Choose the ${bestOf(objectives[j])}`;
  const word = objectives[j].isMaximized ? 'Most' : 'Least';
  return [slider, value, button(word, alone, { title: name, 'aria-label': name })];
}
