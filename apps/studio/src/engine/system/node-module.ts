/** No package is installed in a browser. */
export const createRequire = (): { resolve: { paths(): string[] } } => ({
  resolve: { paths: () => [] },
});
