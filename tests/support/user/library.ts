export const openLibrary = (app) => app.open(app.url('src/library/index.html'));

export const cardOf = (library, title) => library.getByRole('article', { name: title, exact: true });

export const titlesIn = (library) => library.getByRole('article').getByRole('heading');

/** `files` are pairs of a name and its content. */
export async function chooseFiles(page, openPicker, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), openPicker()]);
  await chooser.setFiles(
    files.map(([name, content]) => ({ name, mimeType: '', buffer: Buffer.from(content) })),
  );
}

/** Moves the worker's clock forward, and fires an alarm without waiting for it. */
export const later = async (app, milliseconds, name) =>
  (await app.worker()).evaluate(
    ([ahead, alarm]) => {
      const { now } = Date;
      Date.now = () => now() + ahead;
      chrome.alarms.onAlarm.dispatch({ name: alarm });
    },
    [milliseconds, name],
  );
