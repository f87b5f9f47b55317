import { plainText } from '../../text/inline.js';
import type { Section } from '../../text/text.js';
import { compareEntries } from '../alphabet.js';
import { Draft } from '../draft.js';
import type { Work } from '../work.js';
import { type Arrival, Order } from './order.js';
import { placeInstructions } from './place-instructions.js';

function placeTerms(work: Work, order: Order): void {
  const { titles } = work.renumbering;
  const wordsOf = (arrival: Arrival): string =>
    plainText(arrival instanceof Draft ? (arrival.heading?.title ?? '') : (titles.get(arrival) ?? arrival.title));
  const arrivals = [
    ...[...titles.keys()].filter((section) => section.kind === 'term' && !work.removed.has(section)),
    ...work.fresh.filter((draft) => draft.heading?.kind === 'term'),
  ];
  if (!arrivals.length) return;
  const glossary = work.base.sections.filter((section) => section.kind === 'term' || section.kind === 'glossary');
  const staying = glossary.filter((section) => section.kind === 'term' && !titles.has(section));
  for (const arrival of arrivals.sort((a, b) => compareEntries(wordsOf(a), wordsOf(b)))) {
    if (!(arrival instanceof Draft)) order.moved.add(arrival);
    const next = staying.find((section) => compareEntries(wordsOf(section), wordsOf(arrival)) > 0);
    order.beside(next ? 'before' : 'after', next ?? (glossary.at(-1) as Section)).push(arrival);
  }
}

/** New labels and unnumbered headings stand by the section that they were shown with. */
function placeBeside(work: Work, order: Order): void {
  for (const draft of work.fresh) {
    const { beside, number } = draft.heading ?? {};
    if (!beside || number) continue;
    const { section, relation } = beside;
    const list = [...order.before.values(), ...order.after.values()].find((arrivals) => arrivals.includes(section));
    if (list) list.splice(list.indexOf(section) + Number(relation === 'after'), 0, draft);
    else if (!(section instanceof Draft))
      order.beside(relation, section)[relation === 'after' ? 'unshift' : 'push'](draft);
  }
}

export function orderSections(work: Work): Order {
  const order = new Order();
  placeInstructions(work, order);
  placeTerms(work, order);
  placeBeside(work, order);
  return order;
}
