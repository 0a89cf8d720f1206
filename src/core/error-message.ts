/** What to show the user for anything thrown. */
export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.name === 'QuotaExceededError'
    ? 'This computer’s storage is full. Free some space.'
    : error.message;
}
