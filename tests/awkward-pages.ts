// Each page shows a green box of 200 × 100 at (100, 100), and resists an overlay in its own way.
const box = (style = '') =>
  `<div style="position: fixed; left: 100px; top: 100px; width: 200px; height: 100px; background: lime; ${style}"></div>`;
const page = (body) => `<!doctype html><body style="margin: 0">${body}`;
const SVG_BOX =
  '<svg xmlns="http://www.w3.org/2000/svg"><rect x="100" y="100" width="200" height="100" fill="lime"/></svg>';
const LAYER =
  'inset: 100px auto auto 100px; width: 200px; height: 100px; margin: 0; padding: 0; border: 0; outline: 0; background: lime';

/** `state` runs in the page before and after, and must give the same. */
export const AWKWARD_PAGES = {
  'a modal dialog': {
    body: () =>
      page(
        `<dialog style="${LAYER}"><input style="opacity: 0"></dialog><script>document.querySelector('dialog').showModal()</script>`,
      ),
    state: () => [document.querySelector('dialog').matches(':modal'), document.activeElement.localName],
  },
  'a popover': {
    body: () => page(`<div popover id="menu" style="${LAYER}"></div><script>menu.showPopover()</script>`),
    state: () => document.querySelector('#menu').matches(':popover-open'),
  },
  'fullscreen video': {
    body: () =>
      page(
        `<style>video { object-fit: none !important; object-position: 0 0 }</style>
        <video poster="data:image/svg+xml,${encodeURIComponent(SVG_BOX.replace('<svg', '<svg width="400" height="300"'))}"></video>`,
      ),
    prepare: (tab) => tab.evaluate(() => document.querySelector('video').requestFullscreen()),
    state: () => document.fullscreenElement?.localName,
  },
  'a cross-origin frame': {
    body: (site) =>
      page(
        `<iframe src="${site.add(page(box()), { host: 'other.test' })}" style="position: fixed; width: 100%; height: 100%; border: 0"></iframe>`,
      ),
    prepare: (tab) => tab.mouse.click(20, 20),
    state: () => document.activeElement.localName,
  },
  'strict CSP and Trusted Types': {
    body: () =>
      page(`<style nonce="n">body { margin: 0 } svg { width: 400px; height: 300px }</style>${SVG_BOX}`),
    headers: {
      'content-security-policy':
        "default-src 'none'; style-src 'nonce-n'; require-trusted-types-for 'script'; trusted-types 'none'",
    },
  },
  'a sandbox': { body: () => page(box()), headers: { 'content-security-policy': 'sandbox' } },
  'CSS that hits everything': {
    body: () =>
      page(
        `<style>html > :not(body), dialog, canvas, iframe { display: none !important } * { pointer-events: none !important; transition: all 9s !important; zoom: 1 !important } ::backdrop { background: red !important }</style>${box()}`,
      ),
  },
  'a transformed root': {
    body: () =>
      page(
        `<style>html { height: 100%; transform: translate(30px, 40px); filter: opacity(1) }</style>${box('left: 70px; top: 60px')}`,
      ),
  },
  'a zoomed root': {
    body: () =>
      page(`<style>html { zoom: 2 }</style>${box('left: 50px; top: 50px; width: 100px; height: 50px')}`),
  },
  'right to left, and scrolled': {
    body: () =>
      `<!doctype html><html dir="rtl"><body style="width: 3000px; height: 3000px">${box()}<script>scrollTo(-200, 500)</script>`,
    state: () => [scrollX, scrollY],
  },
  'pinch zoom': {
    body: () => page(box('left: 50px; top: 50px; width: 100px; height: 50px')),
    prepare: (_tab, cdp) => cdp.send('Emulation.setPageScaleFactor', { pageScaleFactor: 2 }),
    // Input through the protocol is in the page's pixels, not the screen's.
    pointerScale: 0.5,
    state: () => visualViewport.scale,
  },
  'quirks mode': { body: box },
  'a frameset': {
    body: (site) =>
      `<frameset cols="50%, 50%" border="0"><frame src="${site.add(page(box()))}"><frame></frameset>`,
  },
  SVG: { body: () => SVG_BOX, headers: { 'content-type': 'image/svg+xml' } },
  XML: {
    body: () => `<feed>${box().replace('<div', '<div xmlns="http://www.w3.org/1999/xhtml"')}</feed>`,
    headers: { 'content-type': 'text/xml' },
  },
  'swallowed events': {
    body: () =>
      page(`${box()}<input autofocus><script>
        heard = [];
        for (const type of ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click', 'keydown', 'keyup']) {
          addEventListener(type, (event) => { heard.push(type); event.preventDefault(); event.stopImmediatePropagation() }, true);
        }</script>`),
    prepare: (tab) => tab.locator('input').focus(),
    state: () => [window.heard, document.activeElement.localName],
  },
};
