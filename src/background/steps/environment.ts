import type { StepList } from '../../core/steps/steps.ts';

interface UserAgentData {
  getHighEntropyValues(hints: string[]): Promise<{
    platform: string;
    platformVersion: string;
    fullVersionList: { brand: string; version: string }[];
  }>;
}

/** The browser, the system and the window's size in CSS pixels. */
export async function describeEnvironment(tabId: number): Promise<Omit<StepList['environment'], 'url'>> {
  const { userAgentData } = navigator as unknown as { userAgentData: UserAgentData };
  const [{ platform, platformVersion, fullVersionList }, { width = 0, height = 0 }, zoom] = await Promise.all(
    [
      userAgentData.getHighEntropyValues(['platformVersion', 'fullVersionList']),
      chrome.tabs.get(tabId),
      chrome.tabs.getZoom(tabId),
    ],
  );
  // The list holds a made-up brand, and Chromium beside any browser that is built on it.
  const brands = fullVersionList.filter(({ brand }) => !/not.a.brand/i.test(brand));
  const browser = brands.find(({ brand }) => brand !== 'Chromium') ?? brands[0];
  // Windows reports the version of an API, which is 13 or more on Windows 11.
  const windows = Number.parseInt(platformVersion, 10) >= 13 ? '11' : '10';
  return {
    browser: browser ? `${browser.brand} ${browser.version}` : navigator.userAgent,
    system: `${platform} ${platform === 'Windows' ? windows : platformVersion}`.trim(),
    window: { width: Math.round(width / zoom), height: Math.round(height / zoom) },
  };
}
