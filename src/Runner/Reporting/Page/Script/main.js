// Starts whatever the page holds.
import { all } from './dom.js';
import { explore } from './explorer/explorer.js';
import { keepFocus } from './focus.js';
import { follow } from './following.js';
import { drawPlotsWhenNear } from './plots/charts.js';
import { showOneProblem } from './problems.js';

showOneProblem();
for (const holder of all('.explorer')) explore(holder, JSON.parse(holder.nextElementSibling?.textContent ?? ''));
keepFocus();
drawPlotsWhenNear(all('.chart'));
all('.running').forEach(follow);
