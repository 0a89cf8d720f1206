import type { Size } from '../geometry/geometry.ts';

/** A TIFF's pixels once they are decompressed. Each row begins on a whole byte. */
export interface TiffSamples extends Size {
  readonly data: Uint8Array;
  readonly bits: number;
  readonly perPixel: number;
  readonly isFloat: boolean;
  readonly isLittleEndian: boolean;
  /** The tag PhotometricInterpretation. */
  readonly colours: number;
  /** What the first sample after the colours holds, if there is one. */
  readonly alpha: 'none' | 'straight' | 'premultiplied';
  /** All the reds, then the greens and the blues, each of 16 bits. */
  readonly palette: readonly number[];
}

const MODELS = { whiteIsZero: 0, rgb: 2, palette: 3, cmyk: 5 };

/** Returns a function that reads the sample at a bit of the data, on a scale from 0 to 1. */
function sampleReader({ data, bits, isFloat, isLittleEndian }: TiffSamples): (bit: number) => number {
  const view = new DataView(data.buffer, data.byteOffset, data.byteLength);
  const max = 2 ** bits - 1;
  if (isFloat) {
    const read = bits === 16 ? view.getFloat16 : bits === 32 ? view.getFloat32 : view.getFloat64;
    return (bit) => read.call(view, bit / 8, isLittleEndian);
  }
  if (bits === 8) return (bit) => view.getUint8(bit / 8) / max;
  if (bits === 16) return (bit) => view.getUint16(bit / 8, isLittleEndian) / max;
  if (bits === 32) return (bit) => view.getUint32(bit / 8, isLittleEndian) / max;
  return (bit) => {
    const at = Math.floor(bit / 8);
    const window = ((data[at] ?? 0) << 16) | ((data[at + 1] ?? 0) << 8) | (data[at + 2] ?? 0);
    return ((window >> (24 - bits - (bit % 8))) & max) / max;
  };
}

/** The TIFF library converts only some depths of some colour models, and paints noise for the rest. */
export function toRgba(samples: TiffSamples): Uint8ClampedArray<ArrayBuffer> {
  const { width, height, bits, perPixel, colours, palette } = samples;
  const read = sampleReader(samples);
  const channels = colours === MODELS.cmyk ? 4 : colours === MODELS.rgb ? 3 : 1;
  const hasAlpha = perPixel > channels && samples.alpha !== 'none';
  const rowBits = 8 * Math.ceil((width * perPixel * bits) / 8);
  const paletteMax = palette.some((value) => value > 255) ? 65_535 : 255;

  function colourAt(bit: number, channel: number): number {
    if (channels === 3) return read(bit + channel * bits);
    if (channels === 4) return (1 - read(bit + channel * bits)) * (1 - read(bit + 3 * bits));
    if (colours === MODELS.whiteIsZero) return 1 - read(bit);
    if (colours !== MODELS.palette) return read(bit);
    return (palette[channel * 2 ** bits + Math.round(read(bit) * (2 ** bits - 1))] ?? 0) / paletteMax;
  }

  const rgba = new Uint8ClampedArray(width * height * 4);
  for (let y = 0, at = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const bit = y * rowBits + x * perPixel * bits;
      const alpha = hasAlpha ? read(bit + channels * bits) : 1;
      const gain = samples.alpha === 'premultiplied' && alpha > 0 ? 255 / alpha : 255;
      for (let channel = 0; channel < 3; channel++) rgba[at++] = colourAt(bit, channel) * gain;
      rgba[at++] = alpha * 255;
    }
  return rgba;
}
