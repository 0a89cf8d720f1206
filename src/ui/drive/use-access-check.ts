import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { callDrive } from '../../services/messages/drive-calls.ts';

/**
 * Asks Drive who can open an item's file whenever its status comes into view or the user comes back to the page,
 * because sharing can be changed in Drive itself. Returns a ref for the element that shows the status.
 */
export function useAccessCheck(
  captureId: string | undefined,
  isConnected: boolean,
): RefObject<HTMLDivElement | null> {
  const status = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!captureId || !isConnected || !status.current) return;
    let isInView = false;
    const check = (): void => {
      // If Drive does not answer, its last answer stands.
      if (isInView) callDrive('checkAccess', { captureId }).catch(() => undefined);
    };
    const observer = new IntersectionObserver((entries) => {
      isInView = entries.at(-1)?.isIntersecting === true;
      check();
    });
    observer.observe(status.current);
    addEventListener('focus', check);
    return () => {
      observer.disconnect();
      removeEventListener('focus', check);
    };
  }, [captureId, isConnected]);
  return status;
}
