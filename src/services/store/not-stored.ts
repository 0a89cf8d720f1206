import { messageOf } from '../../core/error-message.ts';

const nextStep = (cause: unknown): string =>
  cause instanceof Error && cause.name === 'QuotaExceededError'
    ? 'Then capture it again.'
    : 'Capture it again. If that fails too, check that the disk has room and restart Chrome.';

/** Rethrows a failure to store a new capture as a message that names the cause and the next step. */
export function throwNotStored(cause: unknown): never {
  const sentence = messageOf(cause).replace(/\.?$/, '.');
  throw new Error(`The capture could not be stored. ${sentence} ${nextStep(cause)}`, { cause });
}
