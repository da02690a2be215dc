// Solid has no CommonJS build to require.
export const tsup = ({ esm, types }) => [esm, types];
