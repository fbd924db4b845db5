import type { VNode } from 'preact';

/** One of the engine's messages, in which keys of a study stand between backticks. */
export function Message({ text }: { text: string }): VNode {
  return <>{text.split(/`([^`]*)`/).map((part, at) => (at % 2 ? <code>{part}</code> : part))}</>;
}
