import { closeSync, openSync, readSync } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { ChartroomError } from '@shared/errors';
import { describeBytes, LIMITS } from '../limits';

const CHUNK_BYTES = 1 << 19;

/** Bytes that can be read from the start any number of times: a file, or a member of an archive. */
export interface Source {
  /** The path, followed by `/member` for each archive that it is inside. */
  id: string;
  /** For messages. */
  name: string;
  /** As stored, so packed if it is packed. */
  size: number;
  /** Set if the bytes are those of a file on disk. */
  path?: string;
  /** Whether it was found in a folder or archive, and not asked for by name. */
  found: boolean;
  chunks(): AsyncIterable<Buffer> | Iterable<Buffer>;
}

export function unreadable(name: string, error: unknown): ChartroomError {
  if (error instanceof ChartroomError) return error;
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT' || code === 'ENOTDIR') {
    return new ChartroomError('not-found', `${name}: there is no such file or folder.`);
  }
  if (code === 'EACCES' || code === 'EPERM') {
    return new ChartroomError('invalid', `${name}: there is no permission to read it.`);
  }
  return new ChartroomError('invalid', `${name} is damaged or incomplete (${message}).`);
}

/** Reads the first `size` bytes, so that every pass over a growing file sees the same ones. */
export function* fileChunks(
  path: string,
  size: number,
  onRead: (position: number) => void,
): Generator<Buffer> {
  const descriptor = openSync(path, 'r');
  try {
    for (let position = 0; position < size;) {
      const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, size - position));
      const length = readSync(descriptor, buffer, 0, buffer.length, position);
      if (length === 0) return;
      onRead((position += length));
      yield buffer.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}

export function checkUnpackedSize(name: string, unpacked: number, packed: number): void {
  if (unpacked > LIMITS.fileBytes) {
    throw new ChartroomError(
      'limit',
      `${name} unpacks to over the limit of ${describeBytes(LIMITS.fileBytes)}.`,
    );
  }
  if (unpacked > Math.max(LIMITS.freeUnpackedBytes, packed * LIMITS.packingRatio)) {
    throw new ChartroomError(
      'limit',
      `${name} unpacks to over the limit of ${LIMITS.packingRatio} times its size. Unpack it first if it is sound.`,
    );
  }
}

export function gunzipped(packed: Source): Source {
  async function* chunks(): AsyncGenerator<Buffer> {
    const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
    // A failure reaches the loop below through `gunzip`.
    pipeline(Readable.from(packed.chunks(), { objectMode: false }), gunzip, () => undefined);
    let unpacked = 0;
    try {
      for await (const chunk of gunzip as AsyncIterable<Buffer>) {
        checkUnpackedSize(packed.name, (unpacked += chunk.length), gunzip.bytesWritten);
        yield chunk;
      }
    } catch (error) {
      throw unreadable(packed.name, error);
    }
  }
  return { ...packed, path: undefined, chunks };
}

/** The first chunk's worth of bytes, and whether that is all of them. */
export async function readHead(source: Source): Promise<{ bytes: Buffer; whole: boolean }> {
  const parts: Buffer[] = [];
  let length = 0;
  for await (const chunk of source.chunks()) {
    parts.push(chunk);
    if ((length += chunk.length) >= CHUNK_BYTES) break;
  }
  return { bytes: parts.length === 1 ? parts[0] : Buffer.concat(parts), whole: length < CHUNK_BYTES };
}

export function checkWholeSize(name: string, bytes: number): void {
  if (bytes <= LIMITS.wholeBytes) return;
  throw new ChartroomError(
    'limit',
    `${name} is over the limit of ${describeBytes(LIMITS.wholeBytes)} for its format. Use CSV or Parquet.`,
  );
}

export async function readWhole(source: Source): Promise<Buffer> {
  checkWholeSize(source.name, source.size);
  const parts: Buffer[] = [];
  let length = 0;
  for await (const chunk of source.chunks()) {
    checkWholeSize(source.name, (length += chunk.length));
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}
