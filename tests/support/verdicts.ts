// Answers whose verdicts are known. Every engine must reach the same ones.
import { answerTo, SLIPS, STYLES, wrongAnswer } from '../../stories/parts/answers';

export const TASKS = ['diffuse', 'phong', 'blinn', 'toon', 'normals', 'gouraud', 'attenuation', 'spot'];

const right = TASKS.flatMap((task) =>
  Object.keys(STYLES).map((style) => ({
    name: `${task}, ${style}`,
    task,
    answer: answerTo(task, style),
    verdict: 'passed',
  })),
);

const wrong = Object.keys(SLIPS).flatMap((id) =>
  ['textbook', 'eye'].map((style) => ({ name: `${id}, ${style}`, ...wrongAnswer(id, style), verdict: id })),
);

const made = (task, ids) => ({
  name: `${ids.join(' and ')}, in ${task}`,
  task,
  answer: answerTo(
    task,
    'textbook',
    ids.flatMap((id) => SLIPS[id][1]),
  ),
  verdict: ids.join(),
});

const elsewhere = [
  made('blinn', ['normal-not-unit', 'no-ambient']),
  made('phong', ['highlight-behind', 'undefined-pow']),
  made('phong', ['diffuse-not-clamped', 'highlight-tinted']),
  made('gouraud', ['halfway-not-unit', 'normal-by-model-matrix']),
  made('spot', ['ambient-attenuated', 'degrees-for-radians']),
  ...[
    [
      'light-not-unit',
      'normalize(uLightPosition - p)',
      'uLightPosition - p',
      'max(dot(n, l), 0.0)',
      'clamp(dot(n, l), 0.0, 1.0)',
    ],
    ['no-exponent', 'pow(max(dot(n, h), 0.0), uShininess)', 'max(dot(n, h), 0.0) * uShininess'],
  ].map(([verdict, ...edits]) => ({
    name: `another ${verdict}`,
    task: 'blinn',
    answer: answerTo('blinn', 'textbook', edits),
    verdict,
  })),
  made('toon', ['other-highlight']),
  made('toon', ['view-reversed']),
  made('toon', ['no-specular']),
  made('blinn', ['highlight-behind']),
  {
    name: 'Gouraud for Blinn',
    task: 'blinn',
    answer: answerTo('blinn', 'eye', [], true),
    verdict: 'wrong-interpolation',
  },
  {
    name: 'pow of n·h',
    task: 'blinn',
    answer: answerTo('blinn', 'textbook', ['max(dot(n, h), 0.0)', 'dot(n, h)']),
    verdict: 'undefined-pow',
  },
];

const nameless = [
  ['blinn', ', uShininess)', ', 1.2 * uShininess)'],
  ['blinn', 'uKs * f', 'uKs * f * lambert'],
  ['blinn', 'uKa * uAmbient', 'uKd * uAmbient'],
  ['blinn', 'uLightColor * ', ''],
  ['blinn', 'uProjection * uView * vec4(uModel *', 'uProjection * uView * vec4('],
  ['diffuse', 'max(dot(n, l), 0.0)', '0.5 + 0.5 * dot(n, l)'],
  ['diffuse', 'uKd * lambert', 'uKd * lambert / 3.14159'],
  ['phong', 'dot(r, v)', 'dot(r, n)'],
  ['toon', 'ceil(', 'floor('],
  ['attenuation', 'd * d', 'd'],
  ['spot', 'dot(-l, uSpotDirection)', 'dot(l, uSpotDirection)'],
  ['spot', 'pow(c, uSpotExponent)', '1.0'],
].map(([task, ...edit]) => ({
  name: `${task} with "${edit[1]}" for "${edit[0]}"`,
  task,
  answer: answerTo(task, 'textbook', edit),
  verdict: 'failed',
}));

export const VERDICTS = [...right, ...wrong, ...elsewhere, ...nameless];

export const verdictOf = ({ passed, errors, mistakes }) =>
  errors[0]?.message ?? (mistakes.map(({ id }) => id).join() || (passed ? 'passed' : 'failed'));
