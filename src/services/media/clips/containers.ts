import { MATROSKA, MP4, QTFF, WEBM } from 'mediabunny';

/** The containers in which a video may be opened or stored. */
export const CONTAINERS = [WEBM, MP4, QTFF, MATROSKA];
