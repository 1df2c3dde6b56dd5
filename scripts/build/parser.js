// The GLSL parser is generated, and spells out each step. These edits say the same in less, and drop the wording of its
// errors, of which only the place is read.
import { applyEdits } from './edits.js';

const FAIL = String.raw`else \{\s+s\d+ = peg\$FAILED;\s+peg\$miss\(\);\s+\}`;

const HELPERS = `
  function peg$miss() {
    if (peg$silentFails === 0 && peg$currPos > peg$maxFailPos) peg$maxFailPos = peg$currPos;
    return peg$FAILED;
  }
  function peg$take(text) {
    if (!input.startsWith(text, peg$currPos)) return peg$miss();
    peg$currPos += text.length;
    return text;
  }
  function peg$token(text, after, action) {
    var key = peg$currPos + text, start = peg$currPos, rest, result = peg$FAILED;
    if (!peg$resultsCache[key]) {
      if (peg$take(text) !== peg$FAILED && (rest = after()) !== peg$FAILED) {
        peg$savedPos = start;
        result = action(text, rest);
      } else peg$currPos = start;
      peg$resultsCache[key] = { nextPos: peg$currPos, result };
    }
    peg$currPos = peg$resultsCache[key].nextPos;
    return peg$resultsCache[key].result;
  }
`;

/** A rule that is one keyword or operator, and what follows it. */
const TOKEN = new RegExp(
  String.raw`var s0, s1, s2; var key = peg\$currPos \* 306 \+ \d+;[^}]+\} s0 = peg\$currPos; s1 = peg\$take\((\S+)\);
    if \(s1 !== peg\$FAILED\) \{ s2 = (peg\$parse\w+)\(\); (?:if \(s2 !== peg\$FAILED\) \{ )?peg\$savedPos = s0;
    s0 = (peg\$f\d+)\(s1, s2\); (?:\} else \{ peg\$currPos = s0; s0 = peg\$FAILED; \} )+peg\$resultsCache[^}]+\};
    return s0;`.replace(/\s+/g, '\\s+'),
  'g',
);

const EDITS = [
  [/var peg\$e\d+ = .*/g, ''],
  [/if \(peg\$silentFails === 0\) \{ peg\$fail\(peg\$e\d+\); \}/g, () => 'peg$miss();'],
  [/peg\$SyntaxError\.buildMessage = [^]*?\n\};/, ''],
  [/peg\$SyntaxError\.prototype\.format = [^]*?\n\};/, ''],
  [/peg\$SyntaxError\.buildMessage\(expected, found\)/, '"Syntax error"'],
  [
    new RegExp(
      String.raw`if \(input\.(?:substr|charCodeAt)\(.*\{\s+(s\d+) = (peg\$c\d+);\s+peg\$currPos.*\s+\} ${FAIL}`,
      'g',
    ),
    (_, result, text) => `${result} = peg$take(${text});`,
  ],
  [TOKEN, (_, ...parts) => `return peg$token(${parts.slice(0, 3)});`],
  [/var (peg\$c\d+ =)/g, 'const $1'],
  [/function peg\$fail\(/, (start) => HELPERS + start],
];

/** A Vite plugin for the builds that carry the parser. */
export const trimParser = {
  name: 'trim-parser',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('/glsl-parser/parser/parser.js') ? applyEdits('The GLSL parser', code, EDITS) : null,
};
