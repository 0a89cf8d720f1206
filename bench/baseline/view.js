const { frame, region } = await chrome.runtime.sendMessage('taken');
const crop = await createImageBitmap(await (await fetch(frame)).blob(), ...region);
const canvas = Object.assign(document.querySelector('canvas'), { width: crop.width, height: crop.height });
canvas.getContext('2d').drawImage(crop, 0, 0);
