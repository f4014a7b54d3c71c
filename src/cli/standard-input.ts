import { decodeRequestFile, MAX_REQUEST_FILE_BYTES, tooLargeMessage } from '../console/files.ts';
import { ExitError } from './exit.ts';

/** All of standard input as text, within the limit that a file has. */
export async function readStandardInput(): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_REQUEST_FILE_BYTES) throw new ExitError(tooLargeMessage('Standard input'));
    chunks.push(chunk);
  }
  return decodeRequestFile(Buffer.concat(chunks), 'standard input');
}
