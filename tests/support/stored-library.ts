// The database as a whole, in JSON, so that one release can hand it to the next.

/** A page of the extension's origin that runs none of its code. */
const barePage = (app) => app.open(app.url('manifest.json'));

export const dumpLibrary = async (app) =>
  (await barePage(app)).evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await result(indexedDB.open('screenshot-capture-pro'));
    const stores = {};
    for (const name of database.objectStoreNames) {
      const store = database.transaction(name).objectStore(name);
      const indexes = [...store.indexNames]
        .map((index) => store.index(index))
        .map(({ name, keyPath, unique, multiEntry }) => [name, keyPath, { unique, multiEntry }]);
      const [keys, values] = await Promise.all([result(store.getAllKeys()), result(store.getAll())]);
      for (const value of values)
        if (value.blob) value.blob = { type: value.blob.type, base64: (await value.blob.bytes()).toBase64() };
      stores[name] = { indexes, records: keys.map((key, index) => [key, values[index]]) };
    }
    return { version: database.version, stores, settings: await chrome.storage.local.get() };
  });

export const restoreLibrary = async (app, dump) =>
  (await barePage(app)).evaluate(async ({ version, stores, settings }) => {
    indexedDB.deleteDatabase('screenshot-capture-pro');
    const opening = indexedDB.open('screenshot-capture-pro', version);
    opening.addEventListener('upgradeneeded', () => {
      for (const [name, { indexes, records }] of Object.entries(stores)) {
        const store = opening.result.createObjectStore(name);
        for (const index of indexes) store.createIndex(...index);
        for (const [key, value] of records) {
          const { base64, type } = value.blob ?? {};
          store.put(
            value.blob ? { ...value, blob: new Blob([Uint8Array.fromBase64(base64)], { type }) } : value,
            key,
          );
        }
      }
    });
    await new Promise((resolve) => opening.addEventListener('success', resolve));
    opening.result.close();
    await chrome.storage.local.set(settings);
  }, dump);
