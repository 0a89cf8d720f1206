import { copyByCommand } from '../../services/browser/copy-by-command.ts';

/** Works on secure pages, for a few seconds after a gesture. Any later, Chrome would ask the user in the site's name. */
export async function copyAfterGesture(text: string): Promise<boolean> {
  if (!isSecureContext || !navigator.userActivation.isActive) return false;
  return navigator.clipboard.writeText(text).then(
    () => true,
    () => false,
  );
}

/**
 * Works on plain HTTP too. A page could read or replace what its own document copies, so `frame` is a blank one in
 * a closed shadow root. It has to be there before the click, and to have the focus.
 */
export async function copyOnClick(text: string, { contentDocument }: HTMLIFrameElement): Promise<boolean> {
  if (await copyAfterGesture(text)) return true;
  contentDocument?.defaultView?.focus();
  return contentDocument !== null && copyByCommand(text, contentDocument);
}
