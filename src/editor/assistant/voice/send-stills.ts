import { computed } from '@preact/signals';
import { sleep } from '../../../core/async/sleep.ts';
import type { Redacted } from '../../../core/redaction/brand.ts';
import type { Connection } from '../../../services/assistant/live/connection.ts';
import { imageMessage } from '../../../services/assistant/live/protocol.ts';
import { callRecorder } from '../../../services/messages/recording-calls.ts';
import { settings } from '../../../ui/state/settings.ts';
import { playedFrame } from '../../document/frame.ts';
import { redactOpenItem } from '../../document/redacted.ts';
import { picture } from '../../document/stored.ts';
import { recording } from '../../recording/state.ts';

const REST_MS = 1000;
const CHECK_MS = 100;

export const showsScreen = computed(
  () => recording.value?.phase === 'recording' && recording.value.source === 'display',
);

/** A new object whenever the capture may look different. */
const look = computed(() => [picture.value, playedFrame.value, settings.value.withheldContext]);

/** The picture can be switched off under What Is Sent, also during a talk. */
export const maySee = (): boolean => !settings.value.withheldContext.includes('media');

let restsUntil = 0;

const captureStill = async (): Promise<Redacted<string>> => (await redactOpenItem('model')).stillJpeg();

/** The recorder may stop at any moment, and is then not there to answer. */
const screenStill = (): Promise<Redacted<string> | undefined> => callRecorder('still').catch(() => undefined);

/** Shows the model the capture, or the screen that is being recorded, whenever that changes. */
export async function sendStills({ send, ended }: Connection): Promise<void> {
  let [seen, sent]: [unknown?, string?] = [];
  for (; !ended.aborted; await sleep(CHECK_MS)) {
    // A step may have no picture.
    if (!maySee() || (!showsScreen.value && !picture.value)) continue;
    if (performance.now() < restsUntil || (!showsScreen.value && seen === look.value)) continue;
    seen = showsScreen.value ? undefined : look.value;
    const jpeg = await (seen ? captureStill() : screenStill());
    restsUntil = performance.now() + REST_MS;
    if (jpeg && jpeg !== sent && maySee()) send(imageMessage(jpeg));
    sent = jpeg ?? sent;
  }
}
