// Pages import this module on first use, so that the secret finder stays out of their first script.
export { blursFor, exposedSecrets, locateSecrets } from './locate.ts';
export { readOwnSecrets } from './own.ts';
export { summarise } from './rule.ts';
