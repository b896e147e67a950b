const wave = (speed) => Array.from({ length: 120 }, (_, t) => Math.sin(speed * t * t));
const [a, b] = [wave(1), wave(2)];

export const data = { x: a.map((value, t) => value + 0.5 * b[t] + 0.8 * (b[t - 1] ?? 0)), y: b };
export const model = { variables: ["x", "y"], lags: 2 };
