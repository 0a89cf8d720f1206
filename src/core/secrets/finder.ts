// One module for pages to load on first use.
export { blursFor, exposedSecrets, locateSecrets } from './locate.ts';
export { readOwnSecrets } from './own.ts';
export { summarise } from './rule.ts';
