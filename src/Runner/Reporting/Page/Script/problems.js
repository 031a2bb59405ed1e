// Shows one problem of a long report at a time: the one that the address names, or else the first.
import { all } from './dom.js';

export function showOneProblem() {
  const sections = all('section.problem');
  const links = all('nav.problems a');
  let current = sections[0];

  const show = () => {
    current = sections.find(section => `#${section.id}` === location.hash) ?? current;
    for (const section of sections) section.hidden = section !== current;
    for (const link of links) link.ariaCurrent = String(link.getAttribute('href') === `#${current.id}`);
  };
  show();
  addEventListener('hashchange', () => {
    show();
    if (location.hash === `#${current?.id}`) links[0].scrollIntoView({ block: 'nearest' });
  });
  addEventListener('beforeprint', () => {
    for (const section of sections) section.hidden = false;
  });
  addEventListener('afterprint', show);
}
