function ellipk(m) {
  let [a, b] = [1, Math.sqrt(1 - m)];
  for (let step = 0; step < 12; step++) [a, b] = [(a + b) / 2, Math.sqrt(a * b)];
  return m < 1 ? Math.PI / (2 * a) : NaN;
}

/** [sn, cn, dn] for any real m. Each Landen transformation takes m nearer to 0. */
function jacobi(u, m) {
  if (!Number.isFinite(m)) return [NaN, NaN, NaN];
  if (Math.abs(m) < 1e-17) return [Math.sin(u), Math.cos(u), 1];
  if (Math.abs(m - 1) < 1e-15) return [Math.tanh(u), 1 / Math.cosh(u), 1 / Math.cosh(u)];
  if (m > 1) {
    const [s, c, d] = jacobi(u * Math.sqrt(m), 1 / m);
    return [s / Math.sqrt(m), d, c];
  }
  const k = m / (1 + Math.sqrt(1 - m)) ** 2;
  const [s, c, d] = jacobi(u / (1 + k), k * k);
  const below = 1 + k * s * s;
  return [((1 + k) * s) / below, (c * d) / below, (1 - k + k * c * c) / below];
}

/** [℘, ℘′], from the real root e of 4e³ − g2 e − g3 that is largest in size. */
function weierstrass(z, g2, g3) {
  if (g2 === 0 && g3 === 0) return [z ** -2, -2 * z ** -3];
  let e = (Math.sqrt(Math.abs(g2)) + Math.cbrt(Math.abs(g3))) * (g3 < 0 ? -1 : 1);
  for (let step = 0; step < 20; step++) e -= (4 * e * e * e - g2 * e - g3) / (12 * e * e - g2);
  const height = Math.sqrt(3 * e * e - g2 / 4);
  const m = 0.5 - (0.75 * e) / height;
  const [s, c, d] = jacobi(Math.sqrt(height) * z, m);
  const ratio = c / (s * d);
  return [e + height * ratio ** 2, -2 * height ** 1.5 * ratio * (s ** -2 - m * (c / d) ** 2)];
}

const sn = (u, m) => jacobi(u, m)[0];
const cn = (u, m) => jacobi(u, m)[1];
const dn = (u, m) => jacobi(u, m)[2];
const wp = (z, g2, g3) => weierstrass(z, g2, g3)[0];
const wp_prime = (z, g2, g3) => weierstrass(z, g2, g3)[1];
