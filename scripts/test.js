import { requireBrowser } from './browser.js';
import { installDependencies } from './dependencies.js';
import { run } from './run.js';
import { installTestPrograms } from './test-programs.js';

const ALL = ['lint', 'types', 'unused', 'test:unit', 'build', 'test:browser'];
const QUICK = ['lint', 'types', 'test:unit', 'build', 'test:browser -- tests/e2e/capture/main-job.spec.ts'];

installDependencies();
requireBrowser();
installTestPrograms();
for (const script of process.argv.includes('--quick') ? QUICK : ALL) run(`npm run ${script}`);
