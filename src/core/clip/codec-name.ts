/** Patterns over a codec's id in MP4, QuickTime or Matroska. The first that fits counts. */
const CODEC_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^(hevc|hvc1|hev1|dvh[1e])|HEVC/, 'HEVC (H.265)'],
  [/^avc|\/AVC/, 'H.264'],
  [/^(prores|ap[c4].|V_PRORES)/, 'Apple ProRes'],
  [/^(mp4v|V_MPEG4)/, 'MPEG-4 Part 2'],
  [/^(m2v1|mp2v|V_MPEG2)/, 'MPEG-2'],
  [/^(jpeg|mjp[ab]|V_MJPEG)/, 'Motion JPEG'],
  [/^[hs]263/, 'H.263'],
  [/^(vvc1|vvi1)|VVC/, 'VVC (H.266)'],
  [/^AVd[nh]/, 'Avid DNx'],
  [/^rle/, 'QuickTime Animation'],
  [/^V_THEORA/, 'Theora'],
  [/^(eac3|ec-3|A_EAC3)/, 'Dolby Digital Plus (E-AC-3)'],
  [/^(ac-?3|A_AC3)/, 'Dolby Digital (AC-3)'],
  [/^(alac|A_ALAC)/, 'Apple Lossless (ALAC)'],
  [/^(samr|sawb)/, 'AMR'],
];

/** The name by which people know a codec. One that is not listed goes by its id. */
export function codecName(id: string): string {
  const known = CODEC_NAMES.find(([pattern]) => pattern.test(id))?.[1];
  return (
    known ??
    id
      .replace(/^[AV]_/, '')
      .trim()
      .slice(0, 32)
      .toUpperCase()
  );
}
