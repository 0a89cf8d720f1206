/**
 * Opens the channel that carries the editor's flattened picture to the recorder. The recorder replies when it
 * is ready for the next one.
 */
export const openCaptureFeed = (): BroadcastChannel => new BroadcastChannel('capture-feed');
