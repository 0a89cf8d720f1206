const LONGEST = 300;

/** An address without its login, query or fragment, which is where tokens travel. */
export function bareAddress(address: string): string {
  if (!URL.canParse(address)) return '';
  const { protocol, host, pathname } = new URL(address);
  return (protocol === 'data:' ? protocol : `${protocol}//${host}${pathname}`).slice(0, LONGEST);
}

/** So that a masked word cannot slip through as `caf%C3%A9`. */
export function readable(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

/** A page without a title is given its address as one, query and all. */
export const pageTitle = (title: string): string => title.replace(/^(\S+\/\S*?)[?#]\S+$/, '$1');
