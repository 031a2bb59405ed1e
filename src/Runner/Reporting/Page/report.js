// Draws the plots that PlotJson.cs describes, each when it comes near the window.
(() => {
  'use strict';

  const tip = document.getElementById('tip');
  const symbols = { Circle: 'circle', Square: 'square', Triangle: 'triangle-up', Diamond: 'diamond' };

  // plotly.js reads tags and entities in any text.
  const plain = text => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

  function traceOf(layer) {
    const trace = {
      type: 'scatter', x: layer.x, y: layer.y, opacity: layer.opacity,
      name: plain(layer.legend ?? ''), legendgroup: layer.legend ?? '', showlegend: layer.legend !== null && layer.mark !== 'Area',
      hoverinfo: layer.tips ? 'none' : 'skip',
    };
    if (layer.mark === 'Area') return { ...trace, mode: 'none', fill: 'toself', fillcolor: layer.color };
    if (layer.mark === 'Line') return { ...trace, mode: 'lines', line: { color: layer.color, width: layer.size, dash: layer.dash.toLowerCase(), simplify: false } };
    return { ...trace, mode: 'markers', marker: { color: layer.color, size: layer.size, symbol: symbols[layer.shape] } };
  }

  function axisOf(axis) {
    const range = [axis.min, axis.max];
    const shared = axis.log ? { type: 'log', range: range.map(Math.log10) } : { type: 'linear', range };
    if (axis.title === null) return { ...shared, visible: false };
    const drawn = {
      ...shared, title: { text: plain(axis.title), standoff: 8, font: { size: 12 } }, automargin: true, exponentformat: 'e', minexponent: 5,
      showline: true, linecolor: '#777', ticks: 'outside', ticklen: 4, tickcolor: '#777', zeroline: false,
    };
    if (!axis.categories) return { ...drawn, gridcolor: '#e4e4e4' };
    return { ...drawn, showgrid: false, fixedrange: true, tickvals: [...axis.categories.keys()], ticktext: axis.categories.map(plain) };
  }

  function layoutOf(plot, height) {
    const isFramed = plot.x.title !== null;
    const hasLegend = plot.layers.some(layer => layer.legend !== null);
    const top = 14 + 17 * plot.title.length;
    return {
      // The anchor is the first line's baseline. plotly.js ignores 'top' for a title of several lines.
      title: { text: `<b>${plot.title.map(plain).join('<br>')}</b>`, font: { size: 13 }, y: 1 - 19 / height, yanchor: 'bottom' },
      font: { family: 'Helvetica, Arial, sans-serif', size: 11, color: '#222' },
      margin: isFramed ? { l: 52, r: 18, t: top + 1, b: 44 } : { l: 4, r: 4, t: top - 1, b: 4 },
      xaxis: axisOf(plot.x), yaxis: axisOf(plot.y), hovermode: 'closest',
      showlegend: hasLegend,
      ...(hasLegend && { legend: { orientation: 'h', traceorder: 'normal', x: 0.5, xanchor: 'center', y: -0.18, yanchor: 'top' } }),
      annotations: plot.annotations.map(words => ({
        text: plain(words.text), x: words.x, y: words.y, xanchor: words.anchor.toLowerCase(), yanchor: 'middle', font: { size: words.size }, showarrow: false, borderpad: 0,
      })),
    };
  }

  function element(name, text) {
    const made = document.createElement(name);
    made.textContent = text;
    return made;
  }

  function showTip(tips, index, pointer) {
    const row = tips.rows[Math.floor(index / tips.stride)];
    const list = element('dl', '');
    list.classList.toggle('long', row.length > 14);
    row.forEach((value, i) => list.append(element('dt', tips.names[i]), element('dd', value)));
    tip.replaceChildren(element('b', tips.heading), list);
    Object.assign(tip.style, { left: 0, top: 0 });
    tip.hidden = false;
    const beside = (at, size, room) => `${Math.max(4, at + 14 + size < room ? at + 14 : at - 14 - size)}px`;
    Object.assign(tip.style, { left: beside(pointer.clientX, tip.offsetWidth, innerWidth), top: beside(pointer.clientY, tip.offsetHeight, innerHeight) });
  }

  const waiting = new Set(document.querySelectorAll('.chart'));

  // The page holds plotly.js as text, so that starting it does not hold up the first paint.
  function startPlotly() {
    const source = document.getElementById('plotly');
    source?.replaceWith(element('script', source.textContent));
  }

  async function draw(holder) {
    if (!waiting.delete(holder)) return;
    startPlotly();
    holder.replaceChildren();
    const plot = JSON.parse(holder.nextElementSibling.textContent);
    await Plotly.newPlot(holder, plot.layers.map(traceOf), layoutOf(plot, holder.clientHeight), { responsive: true, displayModeBar: false, doubleClick: 'reset', showTips: false });
    holder.on('plotly_hover', ({ points: [point], event }) => showTip(plot.layers[point.curveNumber].tips, point.pointNumber, event));
    holder.on('plotly_unhover', () => { tip.hidden = true; });
    holder.classList.add('drawn');
  }

  // Each plot waits for a frame. Timers alone would run back to back, with no paint until the last.
  const painted = () => new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
  let queue = Promise.resolve();
  const observer = new IntersectionObserver(entries => {
    for (const { target } of entries.filter(entry => entry.isIntersecting)) {
      observer.unobserve(target);
      queue = queue.then(painted).then(() => draw(target)).catch(reportError);
    }
  }, { rootMargin: '300px' });
  addEventListener('load', () => waiting.forEach(holder => observer.observe(holder)));
  addEventListener('beforeprint', () => waiting.forEach(draw));
  addEventListener('scroll', () => { tip.hidden = true; }, { passive: true });
})();
