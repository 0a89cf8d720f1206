// Left to itself, the bundler splits what the editor needs for its first picture into some 80 files, which compress
// badly and load slowly. This puts them in three, by who else may load them. The early picture has a fourth, because
// all else in its chunk would run before it.

interface ModuleGraph {
  getModuleInfo(id: string): { readonly importers: readonly string[] } | null;
}

const EDITOR_ENTRY = '/src/editor/main.tsx';

/** Whether the editor imports a module statically, by any path. */
function isNeededAtStart(id: string, graph: ModuleGraph): boolean {
  const importers = new Set([id]);
  for (const module of importers) {
    if (module.endsWith(EDITOR_ENTRY)) return true;
    for (const importer of graph.getModuleInfo(module)?.importers ?? []) importers.add(importer);
  }
  return false;
}

/** The chunk for a module, or null to leave it to the bundler. */
function chunkOf(id: string, graph: ModuleGraph): string | null {
  if (id.endsWith('.css') || !isNeededAtStart(id, graph)) return null;
  if (/\/src\/editor\/(open\/early-picture|canvas\/fit)\.ts$/.test(id)) return 'early-picture';
  if (/\/src\/editor\/|\/node_modules\/konva\//.test(id)) return 'editor';
  // The service worker loads `shared` too, so nothing that needs a document may go there.
  return /\/src\/ui\/|\/node_modules\/[^/]*preact/.test(id) ? 'ui' : 'shared';
}

/** A group also takes its modules' dependencies, so the lower floors choose first. */
export const editorChunks = ['editor', 'early-picture', 'ui', 'shared'].map((chunk, priority) => ({
  priority,
  debugName: chunk,
  name: (id: string, graph: ModuleGraph): string | null => (chunkOf(id, graph) === chunk ? chunk : null),
}));
