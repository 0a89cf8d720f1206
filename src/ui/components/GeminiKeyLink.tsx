import type { VNode } from 'preact';

export function GeminiKeyLink(): VNode {
  return (
    <a href="https://aistudio.google.com/apikey" target="_blank" rel="noreferrer">
      Google AI Studio
    </a>
  );
}
