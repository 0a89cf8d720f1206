let taken;

function shadeAndWaitForDrag() {
  const shade = document.documentElement.appendChild(document.createElement('div'));
  shade.style.cssText = 'position: fixed; inset: 0; z-index: 2147483647; background: #0007';
  return new Promise((resolve) => {
    shade.onpointerdown = ({ x, y }) => {
      shade.onpointerup = (end) => {
        shade.remove();
        resolve([x, y, end.x - x, end.y - y]);
      };
    };
  });
}

chrome.action.onClicked.addListener(async (tab) => {
  const frame = await chrome.tabs.captureVisibleTab(tab.windowId, { format: 'png' });
  const [{ result: region }] = await chrome.scripting.executeScript({
    target: { tabId: tab.id },
    func: shadeAndWaitForDrag,
  });
  taken = { frame, region };
  await chrome.tabs.create({ url: 'view.html' });
});

chrome.runtime.onMessage.addListener((_message, _sender, respond) => respond(taken));
