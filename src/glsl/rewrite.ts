import type { Span } from './parse';
import type { Token } from './tokens';

/** The number that `#line` gives to an author's source. A driver's log has it before each of that source's lines. */
export const AUTHOR_SOURCE = 7;

/** Changes to a shader's tokens, which all stay on the author's lines. */
export class Rewrite {
  private readonly texts: string[];
  private readonly opening: string[];
  private readonly closing: string[];

  constructor(private readonly tokens: readonly Token[]) {
    this.texts = tokens.map(({ text }) => text);
    this.opening = tokens.map(() => '');
    this.closing = tokens.map(() => '');
  }

  text(at: number): string {
    return this.texts[at];
  }

  /** Changes one token, and keeps what is wrapped round it. */
  rename(at: number, text: string): void {
    this.texts[at] = text;
  }

  /** A later wrapping goes round an earlier one. */
  wrap([first, last]: Span, before: string, after: string): void {
    this.opening[first] = before + this.opening[first];
    this.closing[last] += after;
  }

  /** Drops all earlier changes within the span too. */
  replace([first, last]: Span, text: string): void {
    for (const list of [this.texts, this.opening, this.closing]) list.fill('', first, last + 1);
    this.texts[first] = text;
  }

  /** The code, after a `#line` that marks it as the author's. */
  print(): string {
    const lines = [`#line 1 ${AUTHOR_SOURCE}`];
    let depth = 0;
    let last = '';
    this.tokens.forEach(({ line }, at) => {
      const text = this.opening[at] + this.texts[at] + this.closing[at];
      if (!text) return;
      if (text === '}') depth--;
      while (lines.length <= line) lines.push('');
      const isTight = /[([]$|^\.$/.test(last) || /^([,;)[\]]|\.$)/.test(text) || (text[0] === '(' && /\w$/.test(last));
      const gap = lines.at(-1) ? (isTight ? '' : ' ') : '  '.repeat(Math.max(depth, 0));
      lines[lines.length - 1] += gap + text;
      if (text === '{') depth++;
      last = text;
    });
    return `${lines.join('\n')}\n#line 1 0`;
  }
}
