import {
  BlobReader,
  BlobWriter,
  configure,
  ZipReader,
  ZipWriter,
} from '@zip.js/zip.js/lib/zip-core-native.js';

// Its workers would come from blob addresses, which our content security policy forbids.
configure({ useWebWorkers: false });

/** Guards against ZIP bombs: a file past both of these limits is refused before it is unpacked. */
const MAX_COMPRESSION_RATIO = 20;
const ALWAYS_ALLOWED_BYTES = 2 ** 28;

export interface Zip {
  /** A name that is taken gets a number. */
  add(name: string, content: Blob): Promise<unknown>;
  finish(): Promise<Blob>;
}

/** Content is streamed into a blob, which the browser keeps on disk once it is large. */
export function startZip(): Zip {
  const writer = new ZipWriter(new BlobWriter('application/zip'));
  const taken = new Set<string>();
  return {
    add(name, content) {
      let free = name;
      for (let number = 2; taken.has(free.toLowerCase()); number++)
        free = name.replace(/(\.[^.]+)?$/, ` (${number})$1`);
      taken.add(free.toLowerCase());
      // Pictures and clips are compressed already.
      return writer.add(free, new BlobReader(content), name.endsWith('.json') ? {} : { level: 0 });
    },
    finish: () => writer.close(),
  };
}

/** Maps each path in the ZIP to a function that unpacks the file and verifies its checksum. */
export async function openZip(file: Blob): Promise<Map<string, () => Promise<Blob>>> {
  const entries = await new ZipReader(new BlobReader(file), { checkSignature: true }).getEntries();
  return new Map(
    entries
      .filter((entry) => !entry.directory)
      .map((entry) => [
        entry.filename.replaceAll('\\', '/'),
        async () => {
          if (
            entry.uncompressedSize >
            Math.max(ALWAYS_ALLOWED_BYTES, entry.compressedSize * MAX_COMPRESSION_RATIO)
          )
            throw new Error('It is too large.');
          return entry.getData<Blob>(new BlobWriter());
        },
      ]),
  );
}
