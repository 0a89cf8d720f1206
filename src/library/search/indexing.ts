import { get, set } from 'idb-keyval';
import { WITHHELD } from '../../core/assistant/exchange.ts';
import type { Capture } from '../../core/capture/capture.ts';
import { type Entry, markStale, withTag, withText } from '../../core/library/entry.ts';
import { HIDDEN } from '../../core/redaction/step-mask.ts';
import type { RedactedView } from '../../core/redaction/view.ts';
import { loadRedactedSteps } from '../../services/redaction/steps.ts';
import { loadView } from '../../services/redaction/view.ts';
import { idsOfMarkedCaptures, loadCapture } from '../../services/store/captures.ts';
import { changeEntry, entriesTagged } from '../../services/store/entries.ts';
import { loadStepPictures } from '../../services/store/step-pictures.ts';

const BATCH = 50;
/** Raise this when marks come to hide more than they did, so that words indexed before are taken out. */
const INDEX_VERSION = 2;

/** The start of a log entry says what it is about, and the rest would swell the index. */
const INDEXED_LOG_LENGTH = 200;

type Searchable = Pick<RedactedView, 'listing' | 'text' | 'transcript' | 'exchanges' | 'hasUnreadText'>;

async function searchableSteps(capture: Capture): Promise<Searchable> {
  const [{ listing, exchanges }, set, pictures] = await Promise.all([
    loadView(capture),
    loadRedactedSteps(capture),
    loadStepPictures(capture.id),
  ]);
  const shownIds = new Set(set.steps.map(({ pictureId }) => pictureId));
  const views = await Promise.all(pictures.filter(({ id }) => shownIds.has(id)).map(loadView));
  const texts = [
    set.expected,
    set.actual,
    ...set.steps.map(({ sentence }) => sentence),
    ...set.log.map((entry) => ('url' in entry ? entry.url : entry.text).slice(0, INDEXED_LOG_LENGTH)),
    ...views.map(({ text }) => set.mask(text)),
  ];
  return {
    listing: { ...listing, title: set.title.replaceAll(HIDDEN, '•••') },
    text: [...new Set(texts)].join(' ').replaceAll(HIDDEN, ' '),
    exchanges: exchanges.map((exchange) => ({ ...exchange, answer: set.mask(exchange.answer) })),
    transcript: [],
    hasUnreadText: false,
  };
}

function indexed(entry: Entry, { listing, text, transcript, exchanges, hasUnreadText }: Searchable): Entry {
  const spoken = transcript.map((line) => line.text.replaceAll(HIDDEN, ' '));
  const answers = exchanges.map(({ answer }) => (answer === WITHHELD ? '' : answer));
  return withTag(
    withText({ ...entry, ...listing }, [text, ...spoken, ...answers].join(' ')),
    'unread',
    hasUnreadText,
  );
}

async function index({ id, changes }: Entry): Promise<void> {
  // A record that cannot be read is still listed, by its title.
  const capture = await loadCapture(id).catch(() => undefined);
  const view = capture?.hasSteps
    ? await searchableSteps(capture).catch(() => undefined)
    : capture && (await loadView(capture));
  await changeEntry(id, (entry) =>
    entry.changes === changes ? withTag(view ? indexed(entry, view) : entry, 'stale', false) : entry,
  );
}

async function expireOlderIndex(): Promise<void> {
  if ((await get('searchIndexVersion')) === INDEX_VERSION) return;
  await Promise.all((await idsOfMarkedCaptures()).map((id) => changeEntry(id, markStale)));
  await set('searchIndexVersion', INDEX_VERSION);
}

/** Indexes the words of whatever has changed since the library was last open. */
export function indexStale(): Promise<void> {
  return navigator.locks.request('library-index', async () => {
    await expireOlderIndex();
    for (
      let stale = await entriesTagged('stale', BATCH);
      stale.length > 0;
      stale = await entriesTagged('stale', BATCH)
    )
      await Promise.all(stale.map(index));
  });
}
