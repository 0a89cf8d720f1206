/** While the worker holds a port of this name to a tab, our UI there is hidden. It comes back if the worker dies. */
export const SURFACES_PORT = 'surfaces';

/** UI that may stay in sight during its own capture, because it keeps to rows which that capture leaves out. */
export type BandedSurface = 'full-page-progress' | 'scroll-bar';

/** The worker's one message on the port. The page answers with any message once the UI has left the screen. */
export interface HideRequest {
  readonly except?: BandedSurface;
}
