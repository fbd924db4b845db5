export const escaped = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/`[^`]*`|[\\*_<[\]]/g, (found) => (found.length > 1 ? found : `\\${found}`));

export const code = (text: string): string => `\`${text}\``;

export const fenced = (text: string): string => `\`\`\`text\n${text}\n\`\`\``;

/** Without rows there is no table. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return '';
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

export const paragraphs = (...parts: string[]): string => parts.filter(Boolean).join('\n\n');
