import { Copy } from 'lucide-preact';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Button } from '../../ui/Button.tsx';
import { copyText } from '../../ui/copy-text.ts';
import { toBlocks } from './markdown.ts';
import './answer.css';

function CodeBlock({ code, language }: { code: string; language: string }): VNode {
  return (
    <figure>
      <figcaption>
        <span class="muted">{language}</span>
        <Button label="Copy Code" icon={Copy} iconOnly variant="quiet" onClick={() => copyText(code)} />
      </figcaption>
      <pre>{code}</pre>
    </figure>
  );
}

export function Answer({ markdown }: { markdown: string }): VNode {
  const blocks = useMemo(() => toBlocks(markdown), [markdown]);
  return (
    <div class="answer">
      {blocks.map((block, index) =>
        'code' in block ? (
          <CodeBlock key={index} {...block} />
        ) : (
          <div key={index} dangerouslySetInnerHTML={{ __html: block.html }} />
        ),
      )}
    </div>
  );
}
