// Shows one problem of a long report at a time: the one that the address names, or else the first.
import { all, checkbox, element } from './dom.js';

export function showOneProblem() {
  const sections = all('section.problem');
  const links = all('nav.problems a');
  const rows = all('tr[data-problem]');
  let current = sections[0];

  const showRows = () => {
    for (const row of rows) row.hidden = !showsAllRows.checked && row.dataset.problem !== current.id;
    for (const table of all('details:has(tr[data-problem])')) {
      table.hidden = all('tbody tr', table).every(row => row.hidden);
    }
  };
  const showsAllRows = checkbox(showRows);
  rows[0]?.closest('section')?.querySelector('h2')?.after(element('label', {}, showsAllRows, ' Show every problem'));

  const show = () => {
    current = sections.find(section => `#${section.id}` === location.hash) ?? current;
    for (const section of sections) section.hidden = section !== current;
    for (const link of links) link.ariaCurrent = String(link.getAttribute('href') === `#${current.id}`);
    showRows();
  };
  show();
  addEventListener('hashchange', () => {
    show();
    if (location.hash === `#${current?.id}`) links[0].scrollIntoView({ block: 'nearest' });
  });
  addEventListener('beforeprint', () => {
    for (const part of all('section.problem, tr[data-problem], details')) part.hidden = false;
  });
  addEventListener('afterprint', show);
}
