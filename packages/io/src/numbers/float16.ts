/** The least magnitude that rounds to infinity in IEEE 754 half precision. */
export const FLOAT16_OVERFLOW = 65520;

// The value of the last significand bit, for each exponent field. Subnormals share that of field 1.
const UNITS = Array.from({ length: 31 }, (_, field) => 2 ** (Math.max(field, 1) - 25));

export function fromFloat16(bits: number): number {
  const field = (bits >> 10) & 0x1f;
  const fraction = bits & 0x3ff;
  const sign = bits & 0x8000 ? -1 : 1;
  if (field === 0x1f) return fraction === 0 ? sign * Infinity : NaN;
  return sign * (field === 0 ? fraction : fraction + 0x400) * (UNITS[field] ?? 0);
}

/** Rounds to nearest, ties to even, in one step: going through single precision rounds twice. */
export function toFloat16(value: number): number {
  if (Number.isNaN(value)) return 0x7e00;
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  const magnitude = Math.abs(value);
  if (magnitude >= FLOAT16_OVERFLOW) return sign | 0x7c00;
  const field = Math.max(1, 32 - Math.clz32(magnitude * 2 ** 14));
  const units = magnitude / (UNITS[field] ?? 1);
  let significand = Math.round(units);
  if (significand - units === 0.5) significand &= ~1;
  // The implicit leading bit adds 1 to the exponent field, and so does a carry from rounding.
  return sign | (((field - 1) << 10) + significand);
}
