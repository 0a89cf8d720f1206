const LONGEST = 300;

/** An address without its login, query or fragment, which is where tokens travel. */
export function bareAddress(address: string): string {
  if (!URL.canParse(address)) return '';
  const { protocol, host, pathname } = new URL(address);
  return (protocol === 'data:' ? protocol : `${protocol}//${host}${pathname}`).slice(0, LONGEST);
}
