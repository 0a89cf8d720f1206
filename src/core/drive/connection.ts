import * as v from 'valibot';

const SignInMethodSchema = v.variant('kind', [
  v.object({ kind: v.literal('browser') }),
  v.object({ kind: v.literal('web'), clientId: v.string() }),
]);

export type SignInMethod = v.InferOutput<typeof SignInMethodSchema>;

export const DriveConnectionSchema = v.object({
  email: v.string(),
  method: SignInMethodSchema,
  /** Google wants the user to sign in again. */
  hasLapsed: v.boolean(),
});

type DriveConnection = v.InferOutput<typeof DriveConnectionSchema>;

export const isConnectionActive = (
  connection: DriveConnection | null,
): connection is DriveConnection & { hasLapsed: false } => connection?.hasLapsed === false;
