// Pages for the full-page capture. Their content is `gridColour`: each device pixel spells its own place.

/** Paints each canvas at the device size in its attributes. `data-top` is the row that it starts at. */
const PAINT = `<script>
  function paint(canvas) {
    const image = new ImageData(canvas.width, canvas.height);
    const pixels = new Uint32Array(image.data.buffer);
    for (let row = 0, y = Number(canvas.dataset.top ?? 0); row < image.height; row++, y++)
      for (let x = 0; x < image.width; x++)
        pixels[row * image.width + x] = (255 << 24) | (((x >> 8) * 16 + (y >> 8)) << 16) | ((y & 255) << 8) | (x & 255);
    canvas.getContext('2d').putImageData(image, 0, 0);
    canvas.style.width = canvas.width / devicePixelRatio + 'px';
    canvas.style.height = canvas.height / devicePixelRatio + 'px';
  }
  document.querySelectorAll('canvas').forEach(paint);
</script>`;

const BASE = '<style>body { margin: 0 } canvas, img { display: block; image-rendering: pixelated }</style>';

export const grid = (width, height, top = 0) =>
  `<canvas width=${width} height=${height} data-top=${top}></canvas>`;

export const quirksPage = (body) => `${BASE}${body}${PAINT}`;

export const tallPage = (body, attributes = '') => `<!doctype html><html ${attributes}>${quirksPage(body)}`;

/** A 100 × 40 block, clear of a 300 px grid. */
const block = (colour, style) =>
  `<div style="width: 100px; height: 40px; background: ${colour}; ${style}"></div>`;

export const PINNED = tallPage(`
  <div style="position: fixed; inset: 0; z-index: -1; background: #eee"></div>
  <div style="position: absolute; top: 900px; height: 1200px; left: 400px">
    ${block('#f00', 'position: sticky; top: 0')}
  </div>
  ${block('#0f0', 'position: fixed !important; top: 50px; left: 510px; transition: all 5s')}
  ${block('#00f', 'position: fixed; bottom: 0; left: 620px')}
  <div><template shadowrootmode="closed">${block('#ff0', 'position: fixed; top: 90px; left: 730px')}</template></div>
  <div id="late"></div>
  ${grid(300, 2130)}
  <script>
    onscroll = () => setTimeout(() => {
      late.innerHTML = scrollY ? '${block('#f0f', 'position: fixed; top: 99px; left: 0')}' : '';
    }, 150);
  </script>`);

/** Its header leaves the flow on scroll, which pulls all the rest up. */
export const JUMPING = tallPage(`
  <header style="top: 0; width: 100%; height: 60px; background: #f00"></header>${grid(300, 1800)}
  <script>onscroll = () => (document.querySelector('header').style.position = scrollY > 99 ? 'fixed' : '')</script>`);

export const SNAPPING = tallPage(`
  <style>html { scroll-behavior: smooth !important; scroll-snap-type: y mandatory } canvas { scroll-snap-align: start }</style>
  ${[0, 500, 1000, 1500].map((top) => grid(300, 500, top)).join('')}`);

export const APP = tallPage(`
  <div style="position: fixed; inset: 0; display: grid; grid-template: 48px 1fr 32px / 200px 1fr">
    <header style="grid-column: span 2; background: #f00"></header>
    <nav style="display: grid; align-items: end; background: #0f0">${block('#ff0', '')}</nav>
    <main style="overflow: auto; scroll-behavior: smooth">${grid(300, 2101)}</main>
    <footer style="grid-column: span 2; background: #00f"></footer>
  </div>`);

export const SCROLLING_BODY = `<style>html { height: 100%; overflow: hidden } body { height: 100%; overflow: auto }</style>${grid(300, 1700)}`;

export const ENDLESS = tallPage(`${grid(300, 1500)}<script>
  onscroll = () => {
    if (scrollY + 2 * innerHeight > document.body.offsetHeight)
      document.body.insertAdjacentHTML('beforeend', '<div style="height: 1500px; background: #f00"></div>');
  };
</script>`);
