export const MAX_SOURCE_LENGTH = 50_000;
/** Brackets within brackets. */
export const MAX_NESTING = 100;
/** Operations that feed one another, after functions and saved formulas are written out. */
export const MAX_DEPTH = 400;
/** Distinct operations in one program. */
export const MAX_OPERATIONS = 5000;
/** Expressions visited while writing out functions, which can double at every call. */
export const MAX_EXPANSION = 100_000;
export const MAX_PLOTS = 64;
export const MAX_LOG_CALLS = 64;
export const MAX_LOG_COLUMNS = 6;
export const MAX_LOG_CODE = 36;
/** The latest lines that are kept of each level. */
export const MAX_LOG_LINES = 1000;
export const MAX_MESSAGE_LENGTH = 4096;
export const MAX_MESSAGE_PARTS = 200;
/** For one symbol. */
export const MAX_RUN_SECONDS = 20;
/** Intermediate values held at once: 800 MB. */
export const MAX_LIVE_VALUES = 100_000_000;
