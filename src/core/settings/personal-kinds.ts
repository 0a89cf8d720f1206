import { PERSONAL_KINDS, type PersonalKind } from '../secrets/rule.ts';
import type { Settings } from './settings.ts';

/** The kinds of secret that can be switched off, each with its setting. */
const PERSONAL_SETTINGS = {
  name: 'hidesNames',
  address: 'hidesAddresses',
  birthDate: 'hidesBirthDates',
} as const satisfies Record<PersonalKind, keyof Settings>;

export const personalKindsIn = (settings: Settings): PersonalKind[] =>
  PERSONAL_KINDS.filter((kind) => settings[PERSONAL_SETTINGS[kind]]);

/** A policy that hides secrets hides every kind of them. */
export const withImpliedPolicies = (policy: Partial<Settings>): Partial<Settings> =>
  policy.hidesSecrets ? { ...policy, hidesNames: true, hidesAddresses: true, hidesBirthDates: true } : policy;
