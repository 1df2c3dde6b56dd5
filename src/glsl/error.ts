/** Something wrong with an author's code. Lines count from 1; a fault of the whole source has none. */
export interface Problem {
  line?: number;
  message: string;
}

export class GlslError extends Error {
  constructor(
    readonly problem: Problem,
    subject?: string,
  ) {
    const place = [subject, problem.line && `line ${problem.line}`].filter(Boolean).join(', ');
    super(place ? `${place}: ${problem.message}` : problem.message);
  }
}

export function refuse(at: { line: number } | undefined, message: string): never {
  throw new GlslError({ line: at?.line, message });
}

/** Some of an author's text, short enough for a message. */
export const quote = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
