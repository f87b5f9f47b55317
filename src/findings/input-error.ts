/** A wrong call or an input that cannot be read at all. The command prints its message and exits with status 2. */
export class InputError extends Error {
  override name = 'InputError';

  constructor(
    message: string,
    readonly file?: string,
    readonly line?: number,
  ) {
    super(message);
  }
}
