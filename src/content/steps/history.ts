import type { Action } from '../../core/steps/steps.ts';

/** Reports changes of address within one document. `hasJustActed` tells a link from the browser's own buttons. */
export function watchHistory(
  report: (action: Action, isSamePath: boolean) => void,
  hasJustActed: () => boolean,
  signal: AbortSignal,
): void {
  let isFromBrowser = false;
  let before = new URL(location.href);
  navigation.addEventListener(
    'navigate',
    ({ userInitiated, sourceElement, navigationType }) => {
      isFromBrowser = !sourceElement && (userInitiated || (navigationType === 'traverse' && !hasJustActed()));
    },
    { signal },
  );
  navigation.addEventListener(
    'currententrychange',
    ({ navigationType, from }) => {
      const { href: url, pathname } = location;
      const [isSameUrl, isSamePath] = [url === before.href, pathname === before.pathname];
      before = new URL(url);
      // Pages keep their state in the query or the fragment by replacing it, which takes the user nowhere.
      if (isSameUrl || (navigationType === 'replace' && isSamePath)) return;
      if (navigationType === 'traverse' && isFromBrowser) {
        report({ kind: (navigation.currentEntry?.index ?? 0) < from.index ? 'back' : 'forward', url }, false);
      } else report({ kind: 'navigate', url, isCaused: !isFromBrowser }, isSamePath);
    },
    { signal },
  );
}
