// One ramp from dark blue to gold. It grows lighter all the way, so it can be read without telling hues apart.
/** @import { Scale } from '../model/scale.js' */
import { element } from '../../dom.js';
import { numberText } from '../model/wording.js';

const STOPS = [[52, 38, 124], [38, 104, 164], [26, 152, 142], [112, 186, 78], [232, 184, 34]];
const SHADES = 64;
const MOST_SWATCHES = 8;

/** Red, green and blue for each shade. */
export const RAMP = Array.from({ length: SHADES }, (_, shade) => {
  const place = shade / SHADES * (STOPS.length - 1);
  const stop = Math.floor(place);
  return STOPS[stop].map((value, i) => Math.round(value + (STOPS[stop + 1][i] - value) * (place - stop)));
});

/** The same, for what is outside the selection. */
export const GREYS = RAMP.map(() => [205, 209, 214]);

/** @param {number[]} channels */
export function cssOf(channels) {
  return `rgb(${channels.join(' ')})`;
}

/** @param {number} position From 0 to 1. NaN gets the first shade. */
export function shadeAt(position) {
  return Math.round(position * (SHADES - 1)) || 0;
}

/** @param {Scale} scale */
export function colourKey(scale) {
  const { names } = scale.column;
  if (names && names.length <= MOST_SWATCHES) {
    return names.map((name, i) => {
      const style = `background: ${cssOf(RAMP[shadeAt(scale.tintOf(i))])}`;
      return element('span', {}, element('i', { class: 'swatch', style }), name);
    });
  }
  const ramp = element('i', { class: 'ramp', style: `background: linear-gradient(90deg, ${STOPS.map(cssOf)})` });
  return [names?.[0] ?? numberText(scale.min, 3), ramp, names?.at(-1) ?? numberText(scale.max, 3)];
}
