const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** Such as `screenshot-2026-06-28-12-30-00.png`, in local time. */
export function fileName(capture: { createdAt: number }, extension: string): string {
  const at = new Date(capture.createdAt);
  const parts = [
    at.getFullYear(),
    at.getMonth() + 1,
    at.getDate(),
    at.getHours(),
    at.getMinutes(),
    at.getSeconds(),
  ];
  return `screenshot-${parts.map(twoDigits).join('-')}.${extension}`;
}
