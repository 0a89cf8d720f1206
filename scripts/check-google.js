// Runs the checks in tests/contract against Google itself. `npm test` runs them against the stand-ins.
import { installDependencies } from './dependencies.js';
import { fail, run } from './run.js';

const SERVICES = [
  {
    name: 'Drive',
    variable: 'GOOGLE_ACCESS_TOKEN',
    how:
      'At https://developers.google.com/oauthplayground, authorise only the scope\n' +
      '  https://www.googleapis.com/auth/drive.file, exchange the code, and copy the access token. It lasts an hour.',
  },
  { name: 'Gemini', variable: 'GEMINI_API_KEY', how: 'Make a key at https://aistudio.google.com/apikey.' },
];

const ready = SERVICES.filter(({ variable }) => process.env[variable]);
for (const { name, variable, how } of SERVICES.filter((service) => !ready.includes(service))) {
  console.warn(`To check ${name}, set ${variable}.\n  ${how}`);
}
if (ready.length === 0) fail('There are no credentials, so nothing was checked and no request was made.');

installDependencies();
const files = ready.map(({ name }) => `tests/contract/${name.toLowerCase()}.test.ts`);
run(`npx vitest run --mode google --reporter verbose ${files.join(' ')}`);
