/** A Markdown link whose title stays plain text, whatever a page put in it. */
export function markdownLink(title: string, link: string): string {
  const text = title.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>&~|$]/g, '\\$&');
  return `[${text}](${link.replaceAll('(', '%28').replaceAll(')', '%29')})`;
}
