// Lays out the linked views of one table of designs.
/** @import { Data } from './model/types.js' */
import { element } from '../dom.js';
import { Session } from './model/session.js';
import { choiceCard } from './views/choice.js';
import { comparison } from './views/comparison.js';
import { whatMatters } from './views/matters.js';
import { parallelCoordinates } from './views/parallel.js';
import { scatterPlot } from './views/scatter.js';
import { designTable } from './views/table.js';
import { limitChips, toolbar } from './views/toolbar.js';
import { wishesCard } from './views/wishes.js';

/**
 * @param {HTMLElement} holder
 * @param {Data} data
 */
export function explore(holder, data) {
  const session = new Session(data);
  holder.replaceChildren(
    toolbar(session),
    parallelCoordinates(session),
    limitChips(session),
    element('div', { class: 'cards' }, wishesCard(session), choiceCard(session), scatterPlot(session)),
    designTable(session),
    comparison(session),
    whatMatters(data.matters),
  );
}
