// Draws the report's plots with plotly.js, each when it comes near the window.
/** @import { Plot } from './plot.js' */
import { element } from '../dom.js';
import { hideTip, showTip } from '../tooltip.js';
import { layoutOf, traceOf } from './traces.js';

const CONFIG = { responsive: true, displayModeBar: false, doubleClick: 'reset', showTips: false };

/** @param {HTMLElement[]} holders Each is followed by its plot's JSON. */
export function drawPlotsWhenNear(holders) {
  const waiting = new Set(holders);
  /** @param {HTMLElement} holder */
  const drawOnce = async holder => {
    if (waiting.delete(holder)) await draw(holder);
  };

  let queue = Promise.resolve();
  const observer = new IntersectionObserver(entries => {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting || !(target instanceof HTMLElement)) continue;
      observer.unobserve(target);
      queue = queue.then(painted).then(() => drawOnce(target)).catch(reportError);
    }
  }, { rootMargin: '300px' });
  waiting.forEach(holder => observer.observe(holder));
  addEventListener('beforeprint', () => waiting.forEach(drawOnce));
}

/** Each plot waits for a frame. Timers alone would run back to back, with no paint until the last. */
function painted() {
  return new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
}

/** The page holds plotly.js as text, so that starting it does not hold up the first paint. */
function startPlotly() {
  const source = document.getElementById('plotly');
  source?.replaceWith(element('script', {}, source.textContent ?? ''));
}

/** @param {HTMLElement} holder */
async function draw(holder) {
  startPlotly();
  holder.replaceChildren();
  /** @type {Plot} */
  const plot = JSON.parse(holder.nextElementSibling?.textContent ?? '');
  const chart = await Plotly.newPlot(holder, plot.layers.map(traceOf), layoutOf(plot, holder.clientHeight), CONFIG);
  chart.on('plotly_hover', ({ points: [point], event }) => {
    const { tips } = plot.layers[point.curveNumber];
    if (!tips) return;
    const row = tips.rows[Math.floor(point.pointNumber / tips.stride)];
    showTip(tips.heading, row.map((value, i) => [tips.names[i], value]), event);
  });
  chart.on('plotly_unhover', hideTip);
  holder.classList.add('drawn');
}
