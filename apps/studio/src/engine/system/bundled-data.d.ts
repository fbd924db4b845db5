declare module 'virtual:bundled-data' {
  const files: Record<string, string>;
  export default files;
}
