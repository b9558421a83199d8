/** Why a request failed, for callers that react to the kind and not the wording. */
export type ErrorCode =
  | 'invalid'
  | 'not-found'
  | 'ambiguous'
  | 'formula'
  | 'missing-data'
  | 'limit'
  | 'storage'
  | 'cancelled'
  | 'internal';

/** A stretch of source text. Lines and columns count from 1, offsets from 0. */
export interface SourceSpan {
  line: number;
  column: number;
  from: number;
  to: number;
}

/** The one error shape that crosses threads, processes and sockets. */
export interface ErrorInfo {
  code: ErrorCode;
  message: string;
  span?: SourceSpan;
}

/** A failure whose message is written for the trader and names the cause. */
export class ChartroomError extends Error {
  override readonly name = 'ChartroomError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly span?: SourceSpan,
  ) {
    super(message);
  }
}

export function toErrorInfo(error: unknown): ErrorInfo {
  if (error instanceof ChartroomError) {
    return { code: error.code, message: error.message, ...(error.span && { span: error.span }) };
  }
  return { code: 'internal', message: error instanceof Error ? error.message : String(error) };
}

export function fromErrorInfo(info: ErrorInfo): ChartroomError {
  return new ChartroomError(info.code, info.message, info.span);
}

export function cancellation(): ChartroomError {
  return new ChartroomError('cancelled', 'Cancelled.');
}

export function isCancellation(error: unknown): boolean {
  return error instanceof ChartroomError && error.code === 'cancelled';
}
