import type { PageTab } from '../../page-tab.ts';
import { captureWithoutPage } from '../without-page.ts';

export const captureFullPage = (tab: PageTab): Promise<void> => captureWithoutPage(tab);
