import { computed, effect, signal } from '@preact/signals';
import { messageOf } from '../../core/error-message.ts';
import { personalKindsIn } from '../../core/settings/personal-kinds.ts';
import type { PageText } from '../../core/text/page-text.ts';
import { CHOOSE_LANGUAGE, HARD_TO_READ, wasReadBadly } from '../../core/text/reading-quality.ts';
import { callBackground } from '../../services/messages/background-calls.ts';
import { onChange } from '../../services/store/changes.ts';
import { claimAnnouncement, loadSecretScan } from '../../services/store/secret-scans.ts';
import { announce, announceFailure, announcement } from '../../ui/state/announce.ts';
import { settings, settingsLoaded } from '../../ui/state/settings.ts';
import { addShapes } from '../document/editing.ts';
import { captureId, currentClip, item, pageText, picture, stepSet } from '../document/stored.ts';
import { readInFull } from './page-text.ts';

const LOOK_OVER = 'Look it over: some secrets may have been missed.';
/** An older capture may date from before automatic hiding was turned on, and is not changed by being opened. */
const NEW_CAPTURE_MS = 60_000;

/** The rules are large, so they load once there is text to search. */
const loadFinder = () => import('../../core/secrets/index.ts');
const finder = signal<Awaited<ReturnType<typeof loadFinder>> | undefined>(undefined);

effect(() => {
  if (!stepSet.value && !pageText.value?.fragments.length) return;
  loadFinder().then((loaded) => {
    finder.value = loaded;
  }, announceFailure);
});

const ownSecrets = computed(() => settings.value.ownSecrets);
/** The list is kept while it is equal, so that a change to another setting starts no new search. */
const personalKinds = signal(personalKindsIn(settings.peek()));
effect(() => {
  const kinds = personalKindsIn(settings.value);
  if (kinds.join() !== personalKinds.peek().join()) personalKinds.value = kinds;
});

/** Finds secrets as the settings ask, once the rules have loaded. */
export const secretLocator = computed(() => {
  const [loaded, kinds] = [finder.value, personalKinds.value];
  if (!loaded) return undefined;
  const own = loaded.parseCustomPatterns(ownSecrets.value);
  return ({ fragments }: PageText) => loaded.locateSecrets(fragments, own, kinds);
});
const located = computed(() => pageText.value && secretLocator.value?.(pageText.value));

/** How many secrets the pictures of the open set show, once they have been counted. */
export const exposedInSteps = signal<number | undefined>(undefined);

/** How many secrets the open item is known to show. */
export const exposedCount = computed<number>(
  () =>
    exposedInSteps.value ??
    (picture.value &&
      located.value &&
      finder.value?.exposedSecrets(picture.value.capture, located.value).length) ??
    0,
);

/** A clean search fades like any success. One with a doubt, or with a pattern left out, stays until dismissed. */
function announceSearch(outcome: string, isDoubtful: boolean, problems: readonly string[]): void {
  const doubt = isDoubtful ? [`${HARD_TO_READ}. ${CHOOSE_LANGUAGE}`] : [];
  const tone = isDoubtful || problems.length > 0 ? 'notice' : 'done';
  announce([outcome, ...doubt, LOOK_OVER, ...problems.slice(0, 1)].join(' '), tone);
}

async function findAndBlur(): Promise<void> {
  const [{ fragments }, { blursFor, exposedSecrets, locateSecrets, parseCustomPatterns, summarise }] =
    await Promise.all([readInFull(), loadFinder()]);
  if (!picture.value) return;
  const own = parseCustomPatterns(ownSecrets.value);
  const secrets = exposedSecrets(picture.value.capture, locateSecrets(fragments, own, personalKinds.value));
  addShapes(secrets.flatMap(blursFor));
  const outcome = secrets.length > 0 ? `Hid ${summarise(secrets)}.` : 'No secrets were found.';
  announceSearch(outcome, wasReadBadly(fragments), own.problems);
}

async function findAndBlurInSteps(): Promise<void> {
  announce('Searching the steps…', 'busy');
  const [{ hideSecretsInSteps }, { exposedSecrets, locateSecrets, parseCustomPatterns, summarise }] =
    await Promise.all([import('../steps/hide-secrets.ts'), loadFinder()]);
  const own = parseCustomPatterns(ownSecrets.value);
  let isDoubtful = false;
  const found = await hideSecretsInSteps((capture, { fragments }) => {
    isDoubtful ||= wasReadBadly(fragments);
    return exposedSecrets(capture, locateSecrets(fragments, own, personalKinds.value));
  });
  const pictures = found.length === 1 ? '1 picture' : `${found.length} pictures`;
  const outcome =
    found.length > 0
      ? `Hid ${summarise(found.flat())} in ${pictures}.`
      : 'No secrets were found in any step.';
  announceSearch(outcome, isDoubtful, own.problems);
}

const findAndBlurInClip = async (): Promise<void> =>
  (await import('../clip/hide-secrets.ts')).hideSecretsInClip(LOOK_OVER);

export function hideSecrets(): Promise<void> {
  if (stepSet.value) return findAndBlurInSteps().catch(announceFailure);
  return (currentClip.value ? findAndBlurInClip() : findAndBlur()).catch(announceFailure);
}

// Says once what was hidden automatically, whether that finished before or after the editor opened.
effect(() => {
  const id = captureId.value;
  if (!id) return undefined;
  async function tell(): Promise<void> {
    const summary = id && (await loadSecretScan(id));
    if (!summary || !(await claimAnnouncement(id))) return;
    const earlier = announcement.value?.tone === 'notice' ? `${announcement.value.text} ` : '';
    announce(`${earlier}Hid ${summary} automatically. ${LOOK_OVER}`, earlier ? 'notice' : 'done');
  }
  tell().catch(announceFailure);
  return onChange('secret-scan', (changedId) => changedId === id && tell());
});

/** The worker searches each new capture by itself, but has nowhere to say that it failed. So the editor awaits it. */
async function awaitAutomaticHiding(id: string): Promise<void> {
  await settingsLoaded;
  const isNew = Date.now() - (item.peek()?.createdAt ?? 0) < NEW_CAPTURE_MS;
  if (!isNew || !settings.value.hidesSecrets) return;
  await callBackground('hideSecretsIfAutomatic', { captureId: id }).catch((error: unknown) =>
    announceFailure(new Error(`No secrets were hidden automatically. ${messageOf(error)} Try Hide Secrets.`)),
  );
}

captureId.subscribe((id) => id && awaitAutomaticHiding(id));
