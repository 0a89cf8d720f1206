import { Copy } from 'lucide-preact';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Trim } from '../../core/capture/trim.ts';
import { sourceTime } from '../../core/clip/clip-time.ts';
import { Button } from '../../ui/components/Button.tsx';
import { toBlocks } from './markdown.ts';
import './answer.css';

function CodeBlock({
  code,
  language,
  onCopy,
}: { code: string; language: string } & Pick<Props, 'onCopy'>): VNode {
  return (
    <figure>
      <figcaption>
        <span class="muted">{language}</span>
        {onCopy && (
          <Button label="Copy Code" icon={Copy} iconOnly variant="quiet" onClick={() => onCopy(code)} />
        )}
      </figcaption>
      <pre>{code}</pre>
    </figure>
  );
}

interface Props {
  markdown: string;
  /** Absent for an answer that may quote what has been hidden since. */
  onCopy?(code: string): void;
  /** For a clip: the part that the model saw. Times in the answer then seek the player. */
  trim?: Trim;
}

export function Answer({ markdown, onCopy, trim }: Props): VNode {
  const isOfClip = trim !== undefined;
  const blocks = useMemo(() => toBlocks(markdown, isOfClip), [markdown, isOfClip]);

  async function seekToTime({ target }: Event): Promise<void> {
    if (isOfClip && target instanceof HTMLButtonElement && target.value)
      (await import('../clip/playback.ts')).seek(sourceTime({ trim }, Number(target.value)));
  }

  return (
    // biome-ignore lint/a11y: it only hears the buttons inside it
    <div class="answer" onClick={seekToTime}>
      {blocks.map((block, index) =>
        'code' in block ? (
          <CodeBlock key={index} {...block} onCopy={onCopy} />
        ) : (
          <div key={index} dangerouslySetInnerHTML={{ __html: block.html }} />
        ),
      )}
    </div>
  );
}
