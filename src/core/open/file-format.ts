/** How many bytes from a file's start are enough to tell its format. An SVG may begin with long comments. */
export const SNIFFED_BYTES = 2 ** 16;

const CONVERT = 'Export it as JPEG or PNG first.';
const cannotRead = (format: string): string => `The editor cannot read ${format}. ${CONVERT}`;
const otherVideo = (format: string): string => `It is a video (${format}). Convert it to MP4 or WebM first.`;

/** Signatures, as patterns over a file's first bytes in hexadecimal or as text. The first that fits counts. */
const REFUSALS: readonly (readonly ['hex' | 'text', RegExp, string])[] = [
  ['text', /^.{4}ftyp(hei[cxms]|hev[cx]|m[is]f1(?!.{0,32}avi[fs]))/s, `Chrome cannot read HEIC. ${CONVERT}`],
  ['text', /^8BPS/, cannotRead('Photoshop (PSD) files')],
  [
    'text',
    /^%PDF-/,
    'It is a PDF. Open it in Chrome, and choose “Capture while I scroll” in the icon’s menu.',
  ],
  [
    'text',
    /^(II\*.{5}CR|IIR[OS]|MMOR|IIU\0|FUJIFILM|FOVb|.{6}HEAPCCDR|.{4}ftypcrx )/s,
    cannotRead('camera RAW files'),
  ],
  ['hex', /^(ff0a|0000000c4a584c20)/, cannotRead('JPEG XL')],
  ['hex', /^(ff4fff51|0000000c6a502020)/, cannotRead('JPEG 2000')],
  ['hex', /^4949bc/, cannotRead('JPEG XR')],
  ['hex', /^(49492b00|4d4d002b)/, cannotRead('BigTIFF')],
  ['hex', /^762f3101/, cannotRead('OpenEXR')],
  ['hex', /^00000[12]00(?!00)..00/, cannotRead('Windows icons (ICO)')],
  ['hex', /^(d7cdc69a|01000000.{72}20454d46)/, cannotRead('Windows metafiles (WMF, EMF)')],
  ['text', /^icns/, cannotRead('Apple icons (ICNS)')],
  ['text', /^gimp xcf/, cannotRead('GIMP (XCF) files')],
  ['hex', /^(25215053|c5d0d3c6)/, cannotRead('PostScript (EPS)')],
  ['text', /^DDS /, cannotRead('DDS textures')],
  ['text', /^qoif/, cannotRead('QOI')],
  ['text', /^#\?(RADIANCE|RGBE)/, cannotRead('Radiance HDR')],
  ['text', /^P[1-6]\s+[#\d]/, cannotRead('Netpbm (PBM, PGM, PPM)')],
  ['text', /^.{128}DICM/s, cannotRead('DICOM')],
  ['text', /^RIFF.{4}AVI /s, otherVideo('AVI')],
  ['hex', /^3026b275/, otherVideo('WMV')],
  ['hex', /^464c5601/, otherVideo('FLV')],
  ['hex', /^504b0304/, 'It is a ZIP archive, or an Office document. Take the picture out of it first.'],
  ['hex', /^1f8b/, 'It is compressed with gzip, as an SVGZ file is. Unpack it first.'],
];

/** HEIC, AVIF and Canon's RAW files have the same boxes as MP4, and differ in their brands. */
const VIDEO_SIGNATURE = /^(.{4}(ftyp(?!hei|hev|m[is]f1|crx |.{0,32}avi[fs])|moov|mdat|wide)|.E\xdf\xa3)/s;

/** Whether the file is an MP4, MOV, WebM or Matroska video. */
export const isVideo = (start: Uint8Array): boolean =>
  VIDEO_SIGNATURE.test(String.fromCharCode(...start.subarray(0, 64)));

/** If the file is in a known format that cannot be opened as a picture, says which, and what to do. */
export function refusalOf(start: Uint8Array): string | undefined {
  if (isVideo(start)) return 'It is a video, and a picture is needed here.';
  const bytes = [...start.subarray(0, 256)];
  const views = {
    text: String.fromCharCode(...bytes),
    hex: bytes.map((byte) => byte.toString(16).padStart(2, '0')).join(''),
  };
  return REFUSALS.find(([view, signature]) => signature.test(views[view]))?.[2];
}

/** Decodes XML by its byte order mark or its declaration. */
export function decodeXml(bytes: Uint8Array): string {
  const declared = /^<\?xml[^>]*encoding=["'](iso-8859-\d|windows-125\d|shift_jis|gbk|euc-kr)["']/i.exec(
    String.fromCharCode(...bytes.subarray(0, 128)),
  )?.[1];
  const marked = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : undefined;
  return new TextDecoder(marked ?? declared).decode(bytes).trimStart();
}

/** The formats that the editor turns into a PNG, because the store holds only what Chrome decodes anywhere. */
export function convertibleFormat(start: Uint8Array): 'svg' | 'tiff' | undefined {
  if (refusalOf(start)) return undefined;
  if (/^(II\*\0|MM\0\*)/.test(String.fromCharCode(...start.subarray(0, 4)))) return 'tiff';
  const text = decodeXml(start);
  const firstTag = /<([\w:]+)/.exec(text.replace(/<!--.*?(-->|$)/gs, ''))?.[1];
  return text.startsWith('<') && /^(\w+:)?svg$/.test(firstTag ?? '') ? 'svg' : undefined;
}
