/** Metres per second in one of each. */
export const MPH = 0.44704;
export const KMH = 1 / 3.6;

const SPEED_UNITS: Record<string, number> = {
  mph: MPH,
  'mi/h': MPH,
  'km/h': KMH,
  kmh: KMH,
  kph: KMH,
  'm/s': 1,
};

/** Reads text such as `70 mph`, in m/s. A bare number is refused: it could be mph or km/h. */
export function parseSpeed(text: string | undefined): number | undefined {
  const [, number, unit = ''] = /^\s*(\d+(?:\.\d+)?)\s*([a-z/]+)\s*$/.exec(text?.toLowerCase() ?? '') ?? [];
  return Object.hasOwn(SPEED_UNITS, unit) ? Number(number) * SPEED_UNITS[unit]! : undefined;
}
