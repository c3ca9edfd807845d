/* exported unpack, linearScale, fitRange, ticks */

// The inverse of PackedNumbers.
function unpack(packed) {
  if (Array.isArray(packed)) {
    return packed.map((value) => value ?? NaN);
  }
  if (packed.levels === undefined) {
    return Array.from({ length: packed.count }, (_, i) => packed.min + i * packed.step);
  }
  const bytes = atob(packed.levels);
  return Array.from({ length: bytes.length / 2 }, (_, i) => {
    const level = bytes.charCodeAt(2 * i) * 256 + bytes.charCodeAt(2 * i + 1);
    return level === 0xffff ? NaN : packed.min + level * packed.step;
  });
}

function linearScale([from, to], [start, end]) {
  const scale = (value) => start + ((value - from) / (to - from)) * (end - start);
  scale.invert = (place) => from + ((place - start) / (end - start)) * (to - from);
  return scale;
}

function fitRange(series, margin) {
  const values = series.flat().filter(Number.isFinite);
  if (values.length === 0) {
    return [0, 1];
  }
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  const pad = high > low ? margin * (high - low) : Math.abs(low) * 0.05 || 1;
  return [low - pad, high + pad];
}

// Round values about `count` in number, each with its label.
function ticks(range, count) {
  const [low, high] = [Math.min(...range), Math.max(...range)];
  const rough = (high - low) / Math.max(2, count);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((multiple) => multiple * power >= rough * 0.8);
  if (!(step > 0)) {
    return [];
  }
  const decimals = Math.min(12, Math.max(0, -Math.floor(Math.log10(step) + 1e-9)));
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => {
    const value = (first + i) * step;
    return { value, label: value.toFixed(decimals) };
  });
}
