import { ShaderExercise } from 'react-lighting-widgets/exercises';
import { readPixels, waitForLighting } from 'react-lighting-widgets/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { TASK_NAMES, taskOf } from '../../src/marking/tasks';
import { drag, mount, mountReady, pointerOn } from '../support/mount';

const PATIENCE = { timeout: 20_000 };
const { starter, reference, hints } = taskOf('blinn');
const code = () => page.getByRole('textbox', { name: 'Fragment shader' });
const press = (name) => page.getByRole('button', { name }).click();
const says = (text) => expect.element(page.getByRole('status'), PATIENCE).toHaveTextContent(text);
const isBlack = ({ data }) => data.every((byte, i) => i % 4 === 3 || byte === 0);
const numbersIn = (element) => element?.textContent.replaceAll('−', '-').split(' ').map(Number);

async function open(props = {}, width = 600) {
  const onResult = vi.fn();
  const element = <ShaderExercise task="blinn" onResult={onResult} {...props} />;
  const mounted = await mountReady(element, { style: `width: ${width}px` });
  const { host, figure } = mounted;
  return {
    ...mounted,
    onResult,
    pictures: () => waitForLighting(host).then(() => [0, 1, 2].map((n) => readPixels(figure(n)))),
    row: (name) => numbersIn(host.querySelector(`[data-row="${name}"] dd`)),
    margin: (start) =>
      numbersIn(
        [...host.querySelectorAll('.lw-code-line')]
          .find((line) => line.textContent.trim().startsWith(start))
          .querySelector('.lw-code-note'),
      ),
  };
}

afterEach(() => {
  vi.restoreAllMocks();
  localStorage.clear();
});

test('a right answer passes, is reported once, and stays equal to the target as the pictures turn', async () => {
  const { onResult, pictures, figure } = await open();
  expect(isBlack((await pictures())[2])).toBe(false);
  expect(onResult).not.toHaveBeenCalled();
  await code().fill(reference.fragment);
  await says('Correct');
  const before = await pictures();
  drag(figure(1).querySelector('canvas'), 40, 10);
  const after = await pictures();
  expect(after[1].data.join() === before[1].data.join()).toBe(false);
  expect(after[0].data.join() === after[1].data.join()).toBe(true);
  expect(isBlack(after[2])).toBe(true);
  expect(onResult.mock.calls).toEqual([[{ passed: true, errors: [], mistakes: [] }, reference]]);
});

test("it starts on the worst pixel, and the margin has the reference's vectors wherever one clicks", async () => {
  const { pictures, row, margin, figure } = await open();
  const [yours, target] = await pictures();
  const worst = target.data.reduce((most, byte, i) => Math.max(most, byte - yours.data[i]), 0);
  const gap = () => Math.round(255 * Math.max(...row('target').map((part, i) => part - row('yours')[i])));
  expect(gap()).toBe(worst);
  const agrees = (start, name) => expect(margin(start)).toEqual(row(name).map((part) => expect.closeTo(part, 1.5)));
  agrees('vec3 n', 'n');
  expect(margin('vec3 specular')).toEqual([0, 0, 0]);

  const first = row('n');
  figure(0).querySelector('button').focus();
  await userEvent.keyboard('{ArrowDown}{ArrowDown}');
  await expect.poll(() => row('n'), PATIENCE).not.toEqual(first);
  agrees('vec3 l', 'l');
  agrees('vec3 diffuse', 'diffuse');

  const send = pointerOn(figure(2).querySelector('canvas'));
  ['down', 'up'].forEach((type) => send(type, -90, -65));
  await expect.element(page.getByText('No surface here'), PATIENCE).toBeVisible();
  expect(margin('vec3 n')).toBeUndefined();
  await press('Worst pixel');
  await expect.poll(() => row('n'), PATIENCE).toEqual(first);
});

test('an error is marked on its line, and the last good picture stays', async () => {
  const { host, pictures } = await open();
  const [before] = await pictures();
  await code().fill(starter.fragment.replace('vec3(0.0)', 'vec3(nothing)'));
  const line = starter.fragment.split('\n').findIndex((text) => text.includes('vec3(0.0)')) + 1;
  await says(`Line ${line}`);
  expect(host.querySelector('[data-kind="error"]').textContent).toContain('vec3 specular');
  expect((await pictures())[0].data.join() === before.data.join()).toBe(true);
  await press(`Line ${line}`);
  expect(document.activeElement.value.slice(document.activeElement.selectionStart)).toMatch(/^vec3 specular/);
});

test('Check marks the starter, and allow and labels reach the verdict', async () => {
  const { render, onResult } = await open({ labels: { mistakes: { 'no-specular': 'Pas de reflet.' } } });
  await press('Check');
  await says('Pas de reflet.');
  expect(onResult.mock.calls[0][0].mistakes.map(({ id }) => id)).toEqual(['no-specular']);
  render(<ShaderExercise task="blinn" allow={['no-specular']} />);
  await says('Correct');
});

test('a verdict has been reported by the time that it shows', async () => {
  const { host, onResult } = await open();
  const status = page.getByRole('status').element();
  const reports = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!status.textContent.includes('Correct')) return;
      observer.disconnect();
      resolve(onResult.mock.calls.length);
    });
    observer.observe(host, { subtree: true, childList: true, characterData: true });
  });
  await code().fill(reference.fragment);
  expect(await reports).toBe(1);
});

test('work, hints and the undo of a reset survive a reload, for that task alone', async () => {
  const mine = `${starter.fragment}// mine`;
  const element = (task) => <ShaderExercise task={task} storageKey="week-3" />;
  const { render, host } = mount(element('blinn'), { style: 'width: 400px' });
  await code().fill(mine);
  await press('Hint 1 of 3');
  await press(/^Reset$/);
  render(element('phong'));
  expect(code().element().value).toBe(taskOf('phong').starter.fragment);
  render(element('blinn'));
  expect(code().element().value).toBe(starter.fragment);
  expect([...host.querySelectorAll('li')].map((item) => item.textContent)).toEqual([hints[0]]);
  await press('Undo reset');
  expect(code().element().value).toBe(mine);

  await press(/^Reset$/);
  await code().fill('// newer');
  await press('Swap with earlier code');
  expect(code().element().value).toBe(mine);
  await press('Swap with earlier code');
  expect(code().element().value).toBe('// newer');
});

test.each(['setItem', 'getItem'])('storage whose %s throws loses nothing on screen', async (method) => {
  const refuse = () => {
    throw new DOMException('No.', 'SecurityError');
  };
  for (const name of new Set(['setItem', method])) vi.spyOn(Storage.prototype, name).mockImplementation(refuse);
  mount(<ShaderExercise task="blinn" storageKey="full" />, { style: 'width: 400px' });
  await code().fill('// mine');
  await expect.element(page.getByRole('alert')).toHaveTextContent('could not save');
  expect(code().element().value).toBe('// mine');
});

test.each(['{', 'null', '{"answer":{"fragment":7}}'])('the stored text %s gives the starter', (stored) => {
  localStorage.setItem('lw-exercise:bad:blinn', stored);
  mount(<ShaderExercise task="blinn" storageKey="bad" />);
  expect(code().element().value).toBe(starter.fragment);
});

test("a teacher's task may be written inline, and a fault in it is named", async () => {
  const element = (answer) => <ShaderExercise task={{ reference: answer, title: 'Mine' }} />;
  const { render } = mount(element({ ...reference }), { style: 'width: 400px' });
  await code().fill(reference.fragment);
  render(element({ ...reference }));
  await says('Correct');
  render(element({ fragment: 'nonsense' }));
  await says('task.reference');
  render(<ShaderExercise task="blin" />);
  await expect.element(page.getByRole('alert')).toHaveTextContent('blin');
});

test('at 360 px nothing overflows, and a table takes the place of the margin', async () => {
  const { host } = await open({ task: 'gouraud' }, 360);
  await expect.element(page.getByRole('row', { name: /Vertex line \d+ vColor/ }), PATIENCE).toBeVisible();
  expect(host.querySelector('table').offsetWidth).toBeGreaterThan(300);
  expect(host.scrollWidth).toBe(360);
  expect(host.querySelector('textarea').offsetWidth).toBeGreaterThan(300);
});

test('the course sets every task once', () => {
  const lessons = import.meta.glob('../../src/course/lessons/*.tsx', {
    query: '?raw',
    import: 'default',
    eager: true,
  });
  const set = Object.values(lessons).flatMap((text) =>
    [...text.matchAll(/<Exercise task="(\w+)"/g)].map(([, name]) => name),
  );
  expect(set.sort()).toEqual([...TASK_NAMES].sort());
});
