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
