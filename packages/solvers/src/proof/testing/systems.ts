/** The running example of Burden and Faires, chapter 10. One root is (1/2, 0, −π/6). */
export const TEXTBOOK = [
  "3x1 - cos(x2*x3) - 1/2",
  "x1^2 - 81(x2 + 0.1)^2 + sin(x3) + 1.06",
  "exp(-x1*x2) + 20x3 + (10pi - 3)/3",
];

export const TEXTBOOK_BOX = { x1: [-1, 1], x2: [-1, 1], x3: [-1, 1] };
