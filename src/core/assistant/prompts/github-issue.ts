/** GitHub refuses addresses that are much longer. */
const MAX_ADDRESS_LENGTH = 8000;
const CUT = '\n\n(Cut to fit. Use Copy as Markdown for all of it.)';

/** A report with its link, which comes early so that it survives any cut. */
export const withLink = (report: string, link?: string): string =>
  link ? report.replace(/^(# .*\n+)?/, (title) => `${title}Capture: <${link}>\n\n`) : report;

/** Undefined if `repository` is neither `owner/name` nor the address of one. */
export function issueAddress(repository: string, report: string): string | undefined {
  const [, host = 'github.com', path] =
    /^(?:(?:https:\/\/)?([\w-]+\.[\w.-]+)\/)?([\w-]+\/\.?\w[\w.-]*?)(?:\.git)?(?:\/.*)?$/.exec(repository) ??
    [];
  if (!path) return undefined;
  const [, title = 'Bug report', whole = ''] = /^(?:# ([^\n]*))?\s*(.*)$/s.exec(report.trim()) ?? [];
  const addressWith = (body: string): string =>
    `https://${host}/${path}/issues/new?${new URLSearchParams({ title: title.slice(0, 250), body })}`;
  let length = whole.length;
  while (addressWith(whole.slice(0, length) + CUT).length > MAX_ADDRESS_LENGTH)
    length = Math.floor(length * 0.9);
  return addressWith(length < whole.length ? whole.slice(0, length) + CUT : whole);
}
