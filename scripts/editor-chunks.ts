// Left to itself, the bundler splits what the editor needs for its first picture into some 80 files, which compress
// badly and load slowly. This puts them in three, by who else may load them. The early picture has a fourth, because
// all else in its chunk would run before it. What the first export adds has a fifth.

interface ModuleGraph {
  getModuleInfo(id: string): { readonly importers: readonly string[] } | null;
}

const EDITOR_ENTRY = '/src/editor/main.tsx';
const ITEM_LOADER = '/src/services/items/load.ts';

/** Whether `entry` imports a module statically, by any path. */
function isNeededBy(entry: string, id: string, graph: ModuleGraph): boolean {
  const importers = new Set([id]);
  for (const module of importers) {
    if (module.endsWith(entry)) return true;
    for (const importer of graph.getModuleInfo(module)?.importers ?? []) importers.add(importer);
  }
  return false;
}

/** The chunk for a module, or null to leave it to the bundler. */
function chunkOf(id: string, graph: ModuleGraph): string | null {
  if (id.endsWith('.css')) return null;
  if (!isNeededBy(EDITOR_ENTRY, id, graph)) return isNeededBy(ITEM_LOADER, id, graph) ? 'items' : null;
  if (/\/src\/editor\/(open\/early-picture|canvas\/fit)\.ts$/.test(id)) return 'early-picture';
  if (/\/src\/editor\/|\/node_modules\/konva\//.test(id)) return 'editor';
  // The service worker loads `shared` too, so nothing that needs a document may go there.
  return /\/src\/ui\/|\/node_modules\/[^/]*preact/.test(id) ? 'ui' : 'shared';
}

/** A group also takes its modules' dependencies, so the lower floors choose first. */
export const editorChunks = ['items', 'editor', 'early-picture', 'ui', 'shared'].map((chunk, priority) => ({
  priority,
  debugName: chunk,
  name: (id: string, graph: ModuleGraph): string | null => (chunkOf(id, graph) === chunk ? chunk : null),
}));
