import { MARKER_SIZE, markerColours } from '../../core/recording/tab-marker.ts';
import { element } from '../surface.ts';
import { openLayer } from './layer.ts';

/** Shows the row of cells by which the recorder knows this tab, until `signal` aborts. */
export function showTabMarker(marker: number, signal: AbortSignal): void {
  const row = element('div', { class: 'marker', 'aria-hidden': 'true' });
  row.style.width = `${MARKER_SIZE.width * 100}vw`;
  row.style.height = `${MARKER_SIZE.height * 100}vh`;
  for (const colour of markerColours(marker)) {
    row.appendChild(element('span')).style.background = `rgb(${colour.join(' ')})`;
  }
  openLayer(signal).node.append(row);
}
