import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { changeSettings, settings } from '../../state/settings.ts';
import { ClientIdSteps } from './ClientIdSteps.tsx';

/** The dialog's field for the user's own client id. The steps to one are unfolded until an id has been stored. */
export function ClientIdField({ onEnter }: { onEnter(): void }): VNode {
  const [stored] = useState(settings.peek().googleClientId);
  return (
    <>
      <ClientIdSteps isOpen={!stored} />
      <label class="client-id-field">
        Google client ID
        <input
          type="text"
          defaultValue={stored}
          placeholder="Ends in .apps.googleusercontent.com"
          autocomplete="off"
          spellcheck={false}
          onInput={({ currentTarget }) => changeSettings({ googleClientId: currentTarget.value.trim() })}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.value.trim() && onEnter()}
        />
      </label>
    </>
  );
}
