// Peggy spells out each step of a rule, with the results in slots called s0, s1 and so on. This folds those statements
// back, from the inside out, into calls of `matchers.js`. A folded step reads `s1=«call»;`.

function sequence(_, slot, steps, action) {
  const parts = [...steps.matchAll(/(s\d+)=«([^»]*)»/g)];
  const slots = parts.map(([, name]) => name);
  // An action is also given the results of the sequences around its own, and none reads them.
  const own = action.replace(/\bs\d+/g, (name) => (slots.includes(name) ? name : 'undefined'));
  const join = own === `[${slots}]` ? 'list' : own.endsWith(`(${slots})`) ? own.split('(')[0] : `(${slots})=>${own}`;
  return `${slot}=«sequence(${join},${parts.map(([, , call]) => call)})»;`;
}

const choice = (_, slot, first, rest) => `${slot}=«choice(${first},${rest.replace(/^choice\((.*)\)$/, '$1')})»;`;

/** In these patterns `S` captures a slot, and `X` a folded step's call. */
const FOLDS = [
  [/S=parse(\w+)\(\);/, '$1=«@$2@»;'],
  [/if\(input\.[^{]+\{S=(c\d+);[^}]+\}else\{\1=FAILED;miss;\}/, '$1=«literal($2)»;'],
  [/if\((r\d+)\.test[^{]+\{S=[^}]+\}else\{\2=FAILED;miss;\}/, '$2=«character($1)»;'],
  [/if\(input\.length>currPos\)\{S=[^}]+\}else\{\1=FAILED;miss;\}/, '$1=«character(/[^]/)»;'],
  [/S=X;if\(\1===FAILED\)\{\1=null;\}/, '$1=«optional($2)»;'],
  [/S=X;if\(\1===FAILED\)\{\1=X;\}/, choice],
  [/S=\[\];S=X;while\(\2!==FAILED\)\{\1\.push\(\2\);\2=«\3»;\}/, '$1=«repeat(0,$3)»;'],
  [/S=\[\];S=X;if\(\2!==FAILED\)\{while[^;]+;\2=«\3»;\}\}else\{\1=FAILED;\}/, '$1=«repeat(1,$3)»;'],
  [/S=currPos;S=X;if\(\2!==FAILED\)\{\1=input\.substring\(\1,currPos\);\}else\{\1=\2;\}/, '$1=«textOf($3)»;'],
  [/S=currPos;silentFails\+\+;S=X;silentFails--;if\(\2===FAILED\)\{\1=undefined;\}else\{[^}]+\}/, '$1=«not($3)»;'],
  [/silentFails\+\+;S=X;silentFails--;if\(\1===FAILED\)\{S=FAILED;miss;\}/, '$1=«named($2)»;'],
  [/silentFails\+\+;S=X;silentFails--;S=FAILED;miss;/, '$1=«named($2,true)»;'],
  [/(s\d+)=currPos;(s\d+)=X;if\(\2!==FAILED\)\{savedPos=\1;\2=(f\d+)\(\2\);\}\1=\2;/, '$1=«sequence($4,$3)»;'],
  // A longer sequence ends in an action or a list, marked ‹so›, inside a test for each of its steps.
  [/savedPos=(s\d+);\1=(f\d+\([^)]*\));/, '$1=‹$2›;'],
  [/S=(\[s[^\]]+\]);S=\1;/, '$3=‹$2›;'],
  [/if\(S!==FAILED\)\{((?:s\d+=«[^»]*»;)*S=‹[^›]*›;)\}else\{currPos=\3;\3=FAILED;\}/, '$2'],
  [/S=currPos;((?:s\d+=«[^»]*»;)+)\1=‹([^›]*)›;/, sequence],
].map(([{ source }, to]) => [new RegExp(source.replaceAll('S', '(s\\d+)').replaceAll('X', '«([^»]*)»'), 'g'), to]);

/** Gives one call for a rule's statements. In it, `@name@` stands for another rule. */
function fold(name, statements) {
  let text = statements.replace(/if \(peg\$silentFails === 0\) \{.*\}/g, 'miss;').replace(/peg\$|\s/g, '');
  for (let last; last !== text;) {
    last = text;
    for (const [pattern, replacement] of FOLDS) text = text.replace(pattern, replacement);
  }
  const call = /^s0=«([^»]*)»;$/.exec(text)?.[1];
  if (!call) throw new Error(`The GLSL parser has changed: its rule ${name} has an unknown step in ${text}`);
  return call.replace(/\b[cfr]\d+\b/g, (constant) => `peg$${constant}`);
}

export const RULE =
  /function peg\$parse(\w+)\(\) \{[^]*?return cached\.result;\s+\}([^]*?)peg\$resultsCache\[key\] = .*\s+return s0;\s+\}/g;
const TOKEN = /^sequence\((peg\$f\d+),literal\((peg\$c\d+)\),(@\w+@)\)$/;

/** Gives a list of matchers for the parser's rules, the first rule first. `call(n)` must run the one at index n. */
export function foldRules(code) {
  const rules = new Map([...code.matchAll(RULE)].map(([, name, statements]) => [name, fold(name, statements)]));
  const mentions = [...rules.values()].join().split('@');
  const listed = ['start'];
  const link = (call) => call.replace(/@(\w+)@/g, (_, name) => refer(name));
  const define = (name) => `rule(${link(rules.get(name))})`;

  // A token, or a rule that only one other names, is written out in place.
  function refer(name) {
    const [, action, text, after] = TOKEN.exec(rules.get(name)) ?? [];
    if (action) return `token(${action},${link(after)},${text})`;
    if (mentions.indexOf(name) === mentions.lastIndexOf(name)) return define(name);
    if (!listed.includes(name)) listed.push(name);
    return `call(${listed.indexOf(name)})`;
  }

  const matchers = [];
  for (const name of listed) matchers.push(define(name));
  return `[${matchers.join(',\n')}]`;
}
