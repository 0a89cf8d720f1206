import type { VNode } from 'preact';
import { Features } from './Features.tsx';
import { FirstCapture } from './FirstCapture.tsx';
import './welcome.css';

export function Welcome(): VNode {
  return (
    <main class="welcome">
      <header>
        <img src="/icons/icon-128.png" alt="" width={48} height={48} />
        <div>
          <h1>Screenshot Capture Pro</h1>
          <p class="muted">Capturing, editing and recording need no account.</p>
        </div>
      </header>
      <FirstCapture />
      <Features />
    </main>
  );
}
