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

/** A query or a fragment with a `name=value` in it, up to the line and column that a stack trace may add. */
const PARAMETERS = /\?[^\s"'<>#]*=[^\s"'<>#]*?(?=(:\d+:\d+)?\)?([\s"'<>#]|$))|#[^\s"'<>#?]*=[^\s"'<>#]*/g;
/** A whole text that is an address, or the part of one after its host. Its query may be a bare token. */
const QUERY_OF_ADDRESS = /^((?:https?:\/)?\/[^\s?]*)\?[^\s#]*/;

/** Takes the query strings out of every address in a text. */
export const withoutQueries = (text: string): string =>
  text.replace(QUERY_OF_ADDRESS, '$1').replace(PARAMETERS, '');
