import { hasStatus } from './errors.ts';

interface Page<Item> {
  items: Item[];
  nextPageToken?: string;
}

/** Reads every page of a list. Drive may refuse a page token, and the list is then begun once more. */
export async function readAllPages<Item>(
  readPage: (paging: { pageToken?: string }) => Promise<Page<Item>>,
  mayRestart = true,
): Promise<Item[]> {
  let { items, nextPageToken } = await readPage({});
  try {
    while (nextPageToken) {
      const page = await readPage({ pageToken: nextPageToken });
      [items, nextPageToken] = [[...items, ...page.items], page.nextPageToken];
    }
    return items;
  } catch (error) {
    if (mayRestart && hasStatus(error, 400)) return readAllPages(readPage, false);
    throw error;
  }
}
