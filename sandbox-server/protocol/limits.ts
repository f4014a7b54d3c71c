const KB = 1024;
const MB = 1024 * KB;

export const LIMITS = {
  bodyBytes: MB,
  uploadBytes: 10 * MB,
  storedUploadBytes: 100 * MB,
  targetBytes: 8 * KB,
  headerBytes: 16 * KB,
  jsonDepth: 64,
  records: 100_000,
  pageSize: 100,
  batchSize: 100,
  patchOperations: 100,
  ranges: 16,
  idempotencyKeys: { count: 10_000, bytes: 20 * MB },
  credentials: { count: 10_000, bytes: 10 * MB },
  accessLogLines: 100,
  appendedRecords: 1000,
  logEntries: { count: 1000, bytes: 2 * MB },
  cache: { count: 1000, bytes: 50 * MB },
} as const;
