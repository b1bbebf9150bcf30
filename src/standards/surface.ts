/** The surface lies this far above the plane of the rails, out to `beyondRail` outside each. NR/L2/TRK/4040 8. */
export const SURFACE_TO_RAILS = { min: 0, max: 0.005, beyondRail: 0.1 };

/** The widest gap between the lines on which a surface is checked across its width. */
export const LINE_SPACING = 0.25;

/** The sources give neither. Metres. */
export const RAIL_HEAD_WIDTH = 0.07;
export const BLEND_LENGTH = 10;

/** Ground is too coarse for a hog above this spacing, at which a cell's diagonal is about the 1 m of NR/L3/TRK/4041 D.3. */
export const COARSEST_GROUND = 0.71;
