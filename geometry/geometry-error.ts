/** A figure that cannot be built. `index` is the point or element at fault. */
export class GeometryError extends Error {
  override name = 'GeometryError';

  constructor(
    message: string,
    readonly index: number,
    readonly cure: string,
  ) {
    super(message);
  }
}
