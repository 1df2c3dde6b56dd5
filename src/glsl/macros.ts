import { quote, refuse } from './error';
import { figure, MAX_NESTING, MAX_TOKENS } from './limits';
import { isWord, tokenize, type Token } from './tokens';

interface Macro {
  parameters?: string[];
  body: Token[];
}

/** A token that came out of macros remembers them, so that none expands within itself. */
type Expanded = Token & { from?: readonly string[] };

/** Macros that expand to nothing take time too, so every token that is handled counts. */
const MAX_WORK = 20 * MAX_TOKENS;

export const tooManyTokens = (at: Token): never =>
  refuse(at, `With its macros expanded, the code passes the limit of ${figure(MAX_TOKENS)} tokens.`);

/** Takes `(a, b)` off the end of `pending`, which is in reverse order. */
function takeArguments(name: Token, pending: Expanded[]): Expanded[][] {
  const list: Expanded[][] = [[]];
  pending.pop();
  for (let depth = 0; ;) {
    const token = pending.pop() ?? refuse(name, `The "(" after the macro ${quote(name.text)} is never closed.`);
    if (token.text === '(') depth++;
    if (token.text === ')' && depth-- === 0) return list;
    if (token.text === ',' && depth === 0) list.push([]);
    else list.at(-1)!.push(token);
  }
}

/** Joins the tokens on either side of each `##`. */
function paste(tokens: Token[], use: Token): Token[] {
  const joined: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    if (tokens[i].text !== '##') joined.push(tokens[i]);
    else {
      const text = (joined.pop()?.text ?? '') + (tokens[++i]?.text ?? '');
      const made = text.length > 200 ? [] : tokenize(text).flat();
      joined.push(made.length === 1 ? made[0] : refuse(use, `## makes ${quote(text)}, which is not one token.`));
    }
  }
  return joined;
}

/** The macros of one source. The parser's own preprocessor has no limits, and loses line numbers. */
export class Macros {
  private readonly defined = new Map<string, Macro>();
  private work = 0;

  has(name: string): boolean {
    return this.defined.has(name);
  }

  remove(name: string): void {
    this.defined.delete(name);
  }

  /** Reads what follows `#define`. */
  define(at: Token, [name, ...rest]: Token[]): void {
    if (!name || !isWord(name)) refuse(at, '#define needs a name.');
    if (rest[0]?.text !== '(' || rest[0].spaced) {
      this.defined.set(name.text, { body: rest });
      return;
    }
    const end = rest.findIndex(({ text }) => text === ')');
    const list = rest.slice(1, end);
    if (end < 0 || !list.every((token, i) => (i % 2 ? token.text === ',' : isWord(token)))) {
      refuse(at, `The macro ${quote(name.text)} needs names between its brackets, with commas between them.`);
    }
    this.defined.set(name.text, { parameters: list.filter(isWord).map(({ text }) => text), body: rest.slice(end + 1) });
  }

  expand(tokens: Expanded[], depth = 0): Token[] {
    const pending = [...tokens].reverse();
    const done: Token[] = [];
    for (let token; (token = pending.pop());) {
      if (++this.work > MAX_WORK || done.length >= MAX_TOKENS) tooManyTokens(token);
      const { text, line, from = [] } = token;
      const macro = from.includes(text) ? undefined : this.defined.get(text);
      if (!macro || (macro.parameters && pending.at(-1)?.text !== '(')) {
        done.push(text === '__LINE__' ? { ...token, kind: 'number', text: String(line) } : token);
        continue;
      }
      if (depth + from.length >= MAX_NESTING) refuse(token, `Macros are nested past the limit of ${MAX_NESTING}.`);
      const body: Expanded[] = paste(this.fill(token, macro, pending, depth), token);
      if ((this.work += body.length) > MAX_WORK) tooManyTokens(token);
      const within = [...from, text];
      for (const one of body.reverse()) {
        pending.push({ ...one, line, from: one.from?.includes(one.text) ? [...within, one.text] : within });
      }
    }
    return done;
  }

  /** A macro's body, with its arguments in place. */
  private fill(use: Token, { parameters, body }: Macro, pending: Expanded[], depth: number): Token[] {
    if (!parameters) return body;
    const given = takeArguments(use, pending);
    const count = given.length === 1 && given[0].length === 0 && parameters.length === 0 ? 0 : given.length;
    if (count !== parameters.length) {
      refuse(use, `The macro ${quote(use.text)} takes ${parameters.length} arguments, and is given ${count}.`);
    }
    const byName = new Map(parameters.map((name, i) => [name, given[i]]));
    this.work += given.flat().length + body.length;
    return body.flatMap((token, i) => {
      const argument = byName.get(token.text);
      if (!argument) return token;
      if ((this.work += argument.length) > MAX_WORK) tooManyTokens(use);
      return body[i - 1]?.text === '##' || body[i + 1]?.text === '##' ? argument : this.expand(argument, depth + 1);
    });
  }
}
