import { messageOf } from '../../core/error-message.ts';
import { fileName } from '../../core/export/file-name.ts';
import { asRedacted, type Redacted } from '../../core/redaction/brand.ts';
import { startZip } from '../zip/zip.ts';
import { loadFile } from './load.ts';

/** Packs each item in its usual format. `problems` says why any were left out. */
export async function zipItems(
  ids: readonly string[],
  onProgress: (done: number) => void,
): Promise<{ file: Redacted<File>; problems: string[] }> {
  const zip = startZip();
  const problems: string[] = [];
  for (const [index, id] of ids.entries()) {
    onProgress(index);
    const file = await loadFile(id).catch((error: unknown) => void problems.push(messageOf(error)));
    if (file) await zip.add(file.name, file);
  }
  const name = fileName({ createdAt: Date.now() }, 'zip', 'captures-{date}-{time}');
  return { file: asRedacted(new File([await zip.finish()], name, { type: 'application/zip' })), problems };
}
