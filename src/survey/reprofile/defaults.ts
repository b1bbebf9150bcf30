/** The share of extra earthwork that is spent on smoothing. */
export const DEFAULT_SMOOTHNESS = 0.25;

/** Metres. Volumes need a width, which a long section does not hold. */
export const DEFAULT_WIDTH = 6;
