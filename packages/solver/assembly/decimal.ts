// The shortest decimal that reads back as a double, by Giulietti's (2020) method. The routine that
// AssemblyScript ships is not always the shortest, and would disagree with JavaScript's `String`.

/** The table of powers of ten starts at this one. */
export const leastPower: i32 = -292;

/** The result of `shortest` is its digits times ten to this power. */
let scale: i32 = 0;

function highProduct(a: u64, b: u64): u64 {
  const low: u64 = 0xffffffff;
  const middle = (a >> 32) * (b & low) + (((a & low) * (b & low)) >> 32);
  return (a >> 32) * (b >> 32) + (middle >> 32) + (((a & low) * (b >> 32) + (middle & low)) >> 32);
}

/** The top third of a product with 128 bits, made odd if more than rounding is cut off. */
function timesPower(power: usize, factor: u64): u64 {
  const high = load<u64>(power, 8);
  const carried = highProduct(load<u64>(power), factor);
  const middle = high * factor + carried;
  return (highProduct(high, factor) + u64(middle < carried)) | u64(middle > 1);
}

/** For the bits of a number above zero. The digits may end in zeros. */
function shortest(bits: u64, powers: usize): u64 {
  const fraction = bits & (((<u64>1) << 52) - 1);
  const biased = <i32>(bits >> 52);
  const whole = biased > 0 ? fraction | ((<u64>1) << 52) : fraction;
  const exponent = max(biased, 1) - 1075;
  const isLopsided = fraction === 0 && biased > 1;
  scale = (exponent * 1262611 - (isLopsided ? 524031 : 0)) >> 22;
  const shift = <u64>(exponent + ((-scale * 1741647) >> 19) + 1);
  const power = powers + 16 * (-scale - leastPower);

  // In quarters of the last digit: the number, and the ends of what rounds to it.
  const centre = timesPower(power, (4 * whole) << shift);
  const lowest = timesPower(power, (4 * whole - 2 + u64(isLopsided)) << shift) + (whole & 1);
  const highest = timesPower(power, (4 * whole + 2) << shift) - (whole & 1);
  const below = centre >> 2;
  const tens = 10 * (below / 10);
  if (below >= 10 && lowest <= 4 * tens !== 4 * tens + 40 <= highest) {
    return lowest <= 4 * tens ? tens : tens + 10;
  }
  if (lowest <= 4 * below !== 4 * below + 4 <= highest) return below + u64(lowest > 4 * below);
  return below + u64(centre + (below & 1) > 4 * below + 2);
}

function digitCount(digits: u64): i32 {
  let count = 18;
  for (let least: u64 = 100000000000000000; digits < least; least /= 10) count--;
  return count;
}

/** Writes the last `count` digits, up to an address. Returns those that are left. */
function writeDigits(end: usize, digits: u64, count: i32): u64 {
  let at = end;
  for (const start = end - count; at > start + 1; at -= 2) {
    const pair = <u32>(digits % 100);
    digits /= 100;
    store<u16>(at - 2, 0x3030 + pair / 10 + ((pair % 10) << 8));
  }
  if (!(count & 1)) return digits;
  store<u8>(at - 1, 0x30 + <u32>(digits % 10));
  return digits / 10;
}

function writeWithPoint(start: usize, digits: u64, before: i32, after: i32): usize {
  const end = start + <usize>(before + (after > 0 ? after + 1 : 0));
  writeDigits(start + before, writeDigits(end, digits, after), before);
  if (after > 0) store<u8>(start + before, 0x2e);
  return end;
}

/** Writes a finite number as `String` does, in 25 bytes at most. Returns its end. */
export function writeNumber(at: usize, value: f64, powers: usize): usize {
  if (value === 0) return writeWithPoint(at, 0, 1, 0);
  if (value < 0) store<u8>(at++, 0x2d);
  let digits = shortest(reinterpret<u64>(abs(value)), powers);
  let count = digitCount(digits);
  const point = count + scale;
  for (; digits % 10 === 0; count--) digits /= 10;
  if (point >= count && point <= 21) {
    writeDigits(at + point, 0, point - count);
    writeDigits(at + count, digits, count);
    return at + point;
  }
  if (point > -6 && point <= 21) return writeWithPoint(at, digits, max(point, 1), count - point);
  at = writeWithPoint(at, digits, 1, count - 1);
  store<u16>(at, point > 0 ? 0x2b65 : 0x2d65);
  const exponent = <u64>abs(point - 1);
  return writeWithPoint(at + 2, exponent, digitCount(exponent), 0);
}
