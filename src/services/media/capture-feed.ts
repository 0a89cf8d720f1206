/** Carries the editor's flattened picture to the recorder, which answers each one when it wants the next. */
export const openCaptureFeed = (): BroadcastChannel => new BroadcastChannel('capture-feed');
