export const REVIEW_TYPES = ["quick", "comprehensive", "security", "performance"] as const;
export type ReviewType = (typeof REVIEW_TYPES)[number];
