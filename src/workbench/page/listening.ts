import { bench } from './bench.js';
import { droppedFiles } from './picking.js';
import { type Role, take } from './taking.js';

const zoneOf = ({ target }: Event): HTMLElement | null => (target as Element).closest?.<HTMLElement>('[data-takes]');

function showZone(zone: Element | null): void {
  for (const other of document.querySelectorAll('[data-takes]')) other.toggleAttribute('data-over', other === zone);
}

/** Left to the browser, a dropped file or a followed link would take the page's place, and all that it holds. */
export function listen(): void {
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    showZone(zoneOf(event));
  });
  addEventListener('dragleave', () => showZone(null));
  addEventListener('drop', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    showZone(null);
    take(droppedFiles(event.dataTransfer), (zoneOf(event)?.dataset.takes ?? 'any') as Role);
  });
  addEventListener('click', (event) => {
    const address = (event.target as Element).closest('a')?.getAttribute('href');
    if (!address?.startsWith('#')) return;
    event.preventDefault();
    bench.open({ address: address.slice(1) });
  });
  addEventListener('keydown', ({ key }) => {
    if (key === 'Escape' && bench.state.trail.length) bench.set({ trail: [] });
  });
  addEventListener('beforeunload', (event) => {
    if (bench.hasUnsavedDecisions) event.preventDefault();
  });
}
