import { type Caller, createCaller } from './channel.ts';

export interface PageToast {
  readonly text: string;
  /** `done` fades by itself, unless it has a button. The others stay until replaced or dismissed. */
  readonly tone: 'done' | 'busy' | 'notice';
  /** A button that copies `text`, which is never put in the page, and then says `done`. */
  readonly copy?: { readonly text: string; readonly done: string };
}

/** What the service worker may ask of the toast in a tab. */
export interface ToastCalls {
  /** Says whether the user will be able to use it. */
  show(toast: PageToast): boolean;
  /** Copies without a click, where the page may. Says whether the clipboard took it. */
  copy(input: { text: string }): boolean;
  dismiss(): void;
}

export const toastIn = (tabId: number): Caller<ToastCalls> => createCaller('toast', tabId);
