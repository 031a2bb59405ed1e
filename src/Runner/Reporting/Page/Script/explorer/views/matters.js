// "What matters": which variables move each objective, and what holds the front where it is.
/** @import { Effect, Matters } from '../model/types.js' */
import { element } from '../../dom.js';

const MOST_BARS = 6;
const LEAST_SHARE = 0.01;

/** @param {Matters} matters */
export function whatMatters({ method, objectives, findings }) {
  const panels = objectives.map(({ name, verdict, effects }) => element('div', { class: 'importance' },
    element('h4', {}, name),
    ...effects.filter(effect => effect.share >= LEAST_SHARE).slice(0, MOST_BARS).map(effect => bar(effect, name)),
    element('p', { class: 'hint' }, verdict)));
  return element('div', { class: 'card matters', hidden: objectives.length + findings.length === 0 },
    element('h3', {}, 'What matters'),
    element('ul', {}, ...findings.map(finding => element('li', {}, finding))),
    element('div', { class: 'importances' }, ...panels),
    element('p', { class: 'hint', hidden: objectives.length === 0 }, method));
}

/**
 * @param {Effect} effect
 * @param {string} objective
 */
function bar({ name, share, trend }, objective) {
  const percent = `${Math.round(100 * share)}%`;
  const title = trend !== 0 && `${objective} ${trend > 0 ? 'rises' : 'falls'} as ${name} rises`;
  return element('div', { class: 'effect', title },
    element('span', { class: 'name' }, name),
    element('span', { class: 'trend' }, ['↘', '', '↗'][trend + 1]),
    element('span', { class: 'bar' }, element('i', { style: `width: ${percent}` })),
    element('span', { class: 'share' }, percent));
}
