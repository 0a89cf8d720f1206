import { signal } from '@preact/signals';
import { typedStem } from '../../core/export/file-name.ts';
import { captureId } from '../document/stored.ts';

/** Names typed in Export Options, by capture id, so that the next picture opened here has its own. */
export const typedNames = signal<Readonly<Record<string, string>>>({});

/** The name that the user typed for the open item, or an empty string. */
export const typedName = (): string => typedStem(typedNames.value[captureId.value ?? ''] ?? '');
