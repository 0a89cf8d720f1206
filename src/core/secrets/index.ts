// Pages import this module on first use, so that the secret finder stays out of their first script.

export { parseCustomPatterns } from './custom-patterns.ts';
export { blursFor, exposedSecrets, locateSecrets } from './locate.ts';
export { summarise } from './rule.ts';
