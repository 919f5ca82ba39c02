export const FORMAT_VERSION = 1

export const LIMITS = {
  tenders: 1000,
  periods: 520,
  crews: 50,
  streams: 20,
  /** Expected, over all streams and open periods. */
  arrivals: 2000,
  streamSizes: 1000,
  planHolders: 500,
  fileBytes: 10 * 1024 * 1024,
  runs: 1_000_000,
  /** Far above any real sum or count of hours, and low enough that products of them stay finite. */
  magnitude: 1e15,
} as const
