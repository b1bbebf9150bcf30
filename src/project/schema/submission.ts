/** What a submission states besides the geometry. */
export const submissionKeys = {};
