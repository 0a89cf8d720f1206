import { type AccessReport, type Grantee, UNREACHABLE } from './access.ts';

const MAX_NAMES = 3;

const REASONS: Record<Grantee['source'], string> = {
  'shared-drive': 'through its shared drive',
  folder: 'through its folder',
  file: 'set on the file itself',
};

function nameOf({ type, name }: Grantee): string {
  if (type === 'anyone') return 'anyone with the link';
  return type === 'organisation' ? 'people in your organisation' : (name ?? 'other people');
}

/** The widest grantees come first, so that a long list never hides an open link. */
function listNames(grantees: readonly Grantee[]): string {
  const widestFirst = grantees.toSorted((a, b) => a.type.localeCompare(b.type));
  const names = [...new Set(widestFirst.map(nameOf))];
  const rest = names.length > MAX_NAMES ? [`${names.length - MAX_NAMES} more`] : [];
  return new Intl.ListFormat('en-GB').format([...names.slice(0, MAX_NAMES), ...rest]);
}

/** The outcome of Stop Sharing: who can still open the file, and why. */
export function describeRemainingAccess({ access, others }: AccessReport): string {
  if (access === 'private') return 'Sharing stopped. Only you can open the file.';
  if (access === 'unreachable') return `${UNREACHABLE} Check its sharing in Drive.`;
  if (others.length === 0)
    return 'Drive has not confirmed who can open the file. Check its sharing in Drive.';
  const groups = Object.entries(REASONS).flatMap(([source, reason]) => {
    const grantees = others.filter((other) => other.source === source);
    return grantees.length > 0 ? [`${listNames(grantees)} (${reason})`] : [];
  });
  return `The file is still shared with ${groups.join('; ')}. Change that in Drive.`;
}
