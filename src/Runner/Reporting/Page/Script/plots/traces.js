// Puts a plot in the terms of plotly.js.
/** @import { Axis, Layer, Plot } from './plot.js' */

const SYMBOLS = { Circle: 'circle', Square: 'square', Triangle: 'triangle-up', Diamond: 'diamond' };

/** @param {Layer} layer */
export function traceOf(layer) {
  const { color, size } = layer;
  const trace = {
    type: 'scatter',
    x: layer.x,
    y: layer.y,
    opacity: layer.opacity,
    name: plain(layer.legend ?? ''),
    legendgroup: layer.legend ?? '',
    showlegend: layer.legend !== null && layer.mark !== 'Area',
    hoverinfo: layer.tips ? 'none' : 'skip',
  };
  if (layer.mark === 'Area') return { ...trace, mode: 'none', fill: 'toself', fillcolor: color };
  if (layer.mark === 'Line') {
    return { ...trace, mode: 'lines', line: { color, width: size, dash: layer.dash.toLowerCase(), simplify: false } };
  }
  return { ...trace, mode: 'markers', marker: { color, size, symbol: SYMBOLS[layer.shape] } };
}

/**
 * @param {Plot} plot
 * @param {number} height
 */
export function layoutOf(plot, height) {
  const isFramed = plot.x.title !== null;
  const hasLegend = plot.layers.some(layer => layer.legend !== null);
  const legend = { orientation: 'h', traceorder: 'normal', x: 0.5, xanchor: 'center', y: -0.18, yanchor: 'top' };
  const top = 14 + 17 * plot.title.length;
  const title = `<b>${plot.title.map(plain).join('<br>')}</b>`;
  return {
    // The anchor is the first line's baseline. plotly.js ignores 'top' for a title of several lines.
    title: { text: title, font: { size: 13 }, y: 1 - 19 / height, yanchor: 'bottom' },
    font: { family: 'Helvetica, Arial, sans-serif', size: 11, color: '#222' },
    margin: isFramed ? { l: 52, r: 18, t: top + 1, b: 44 } : { l: 4, r: 4, t: top - 1, b: 4 },
    xaxis: axisOf(plot.x),
    yaxis: axisOf(plot.y),
    hovermode: 'closest',
    showlegend: hasLegend,
    ...(hasLegend && { legend }),
    annotations: plot.annotations.map(words => ({
      text: plain(words.text),
      x: words.x,
      y: words.y,
      xanchor: words.anchor.toLowerCase(),
      yanchor: 'middle',
      font: { size: words.size },
      showarrow: false,
      borderpad: 0,
    })),
  };
}

/** @param {Axis} axis */
function axisOf(axis) {
  const range = [axis.min, axis.max];
  const shared = axis.log ? { type: 'log', range: range.map(Math.log10) } : { type: 'linear', range };
  if (axis.title === null) return { ...shared, visible: false };
  const drawn = {
    ...shared,
    title: { text: plain(axis.title), standoff: 8, font: { size: 12 } },
    automargin: true,
    exponentformat: 'e',
    minexponent: 5,
    showline: true,
    linecolor: '#777',
    ticks: 'outside',
    ticklen: 4,
    tickcolor: '#777',
    zeroline: false,
  };
  if (!axis.categories) return { ...drawn, gridcolor: '#e4e4e4' };
  const tickvals = [...axis.categories.keys()];
  return { ...drawn, showgrid: false, fixedrange: true, tickvals, ticktext: axis.categories.map(plain) };
}

/**
 * plotly.js reads tags and entities in any text.
 * @param {string} text
 */
function plain(text) {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}
