import { useEffect, useRef } from 'react';
import type { Scene } from 'react-lighting-widgets';
import type { Answer, MistakeId } from 'react-lighting-widgets/exercises';
import { MISTAKES } from '../../src/marking/mistakes';
import { drawAnswer } from '../../src/marking/pictures';
import { taskOf } from '../../src/marking/tasks';
import { markState, showPicture } from '../../src/renderer/page/element';
import { checkScene } from '../../src/scene/check';
import type { CompleteObject, CompleteScene } from '../../src/scene/types';
import { wrongAnswer } from './answers';
import { Labelled } from './Figures';
import './parts.css';

const SIZE = { width: 160, height: 120, antialias: true };

const withObject = (scene: CompleteScene, part: Partial<CompleteObject>): Scene => ({
  ...scene,
  objects: [{ ...scene.objects[0], ...part }],
});

/** For the mistakes that their task's own scene would hide. */
const TELLING: Partial<Record<MistakeId, (scene: CompleteScene) => Scene>> = {
  'diffuse-not-clamped': (scene) => ({
    ...scene,
    lights: [{ type: 'point', position: [-4, 1, 0] }],
    ambient: [0.6, 0.6, 0.6],
  }),
  'highlight-behind': (scene) => ({
    ...withObject(scene, { material: { diffuse: [0.8, 0.36, 0.22], specular: [0.8, 0.8, 0.8], shininess: 2 } }),
    lights: [{ type: 'point', position: [-3, 1, -3] }],
  }),
  'normal-translated': (scene) => withObject(scene, { position: [0.5, 0.1, 0] }),
  'mixed-spaces': (scene) => ({ ...scene, camera: { position: [4, 3, 2.5] } }),
};

const CASES = MISTAKES.map(({ id, message }) => {
  const { task, answer } = wrongAnswer(id);
  const { scene, reference } = taskOf(task);
  return { id, message, answer, reference, scene: TELLING[id] ? checkScene(TELLING[id](scene)) : scene };
});

/** One picture at a time, so that the first are up while the rest compile. */
let queue = Promise.resolve();

/** Many mistakes share a right picture. */
const drawn: { answer: Answer; scene: CompleteScene; picture: ImageData }[] = [];

async function pictureOf(answer: Answer, scene: CompleteScene) {
  const known = drawn.find((one) => one.answer === answer && one.scene === scene);
  if (known) return known.picture;
  const picture = await drawAnswer(answer, scene, SIZE);
  drawn.push({ answer, scene, picture });
  return picture;
}

function Still({ answer, scene, label }: { answer: Answer; scene: CompleteScene; label: string }) {
  const root = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    const element = root.current!;
    queue = queue
      .then(async () => {
        if (!element.isConnected) return;
        showPicture(await pictureOf(answer, scene), element.querySelector('canvas')!);
        markState(element, 'ready');
      })
      .catch((error) => markState(element, 'error', String(error)));
  }, [answer, scene]);
  return (
    <span ref={root} className="lw-picture" data-lw-picture="" data-state="loading">
      <canvas role="img" aria-label={label} />
    </span>
  );
}

/** Every mistake that has a name: its picture, the right one, and what the learner is told. */
export function MistakeGallery() {
  return (
    <div className="mistakes">
      {CASES.map(({ id, message, answer, reference, scene }) => (
        <div key={id}>
          <code>{id}</code>
          <Labelled caption="Wrong">
            <Still answer={answer} scene={scene} label={`The picture with ${id}.`} />
          </Labelled>
          <Labelled caption="Right">
            <Still answer={reference} scene={scene} label={`The same without ${id}.`} />
          </Labelled>
          <p>{message}</p>
        </div>
      ))}
    </div>
  );
}
