import * as v from 'valibot';
import {
  type HostReply,
  type HostRequest,
  HostRequestSchema,
  PROTOCOL_VERSION,
} from '../../core/agent/protocol.ts';
import { readTerminalNotes } from '../hook/notes.ts';
import { storeCapture, withdrawCapture } from '../sent-captures.ts';

const VersionedSchema = v.object({ protocol: v.number(), type: v.string() });

export const refusal = (error: string): HostReply => ({ protocol: PROTOCOL_VERSION, ok: false, error });

function parseRequest(text: string): HostRequest {
  const message: unknown = JSON.parse(text);
  // Taking a copy back must work between any two versions.
  if (
    v.is(VersionedSchema, message) &&
    message.type !== 'withdraw' &&
    message.protocol !== PROTOCOL_VERSION
  ) {
    throw new Error(
      message.protocol > PROTOCOL_VERSION
        ? 'The command is older than the extension. Update it, and run "screenshot-capture-pro connect" again.'
        : 'The extension is older than the command. Update the extension.',
    );
  }
  const { success, output, issues } = v.safeParse(HostRequestSchema, message);
  if (success) return output;
  throw new Error(
    `The command cannot read the request (${v.getDotPath(issues[0]) ?? 'message'}). Update it and the extension.`,
  );
}

async function perform(request: HostRequest): Promise<unknown> {
  switch (request.type) {
    case 'hello':
      return undefined;
    case 'put':
      return storeCapture(request.capture).catch(async (error: Error) => {
        // The copy from before may show what the user has hidden since.
        await withdrawCapture(request.capture.id).catch(() => {});
        throw new Error(
          `The capture could not be written (${error.message}). Check the folder and the free space.`,
        );
      });
    case 'withdraw':
      return withdrawCapture(request.id);
    case 'terminal':
      return readTerminalNotes();
  }
}

/** The reply to one message. A failure is a reply too, so that the extension can show its cause. */
export async function answer(text: string): Promise<HostReply> {
  try {
    return { protocol: PROTOCOL_VERSION, ok: true, result: await perform(parseRequest(text)) };
  } catch (error) {
    return refusal(error instanceof Error ? error.message : String(error));
  }
}
