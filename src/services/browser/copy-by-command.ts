/** Copies where `navigator.clipboard` cannot: in a background tab of ours, or on plain HTTP. Says whether it did. */
export function copyByCommand(text: string, inDocument: Document): boolean {
  let isWritten = false;
  function write(event: ClipboardEvent): void {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    isWritten = true;
  }
  inDocument.addEventListener('copy', write);
  const isAllowed = inDocument.execCommand('copy');
  inDocument.removeEventListener('copy', write);
  return isAllowed && isWritten;
}
