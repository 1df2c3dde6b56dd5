import { LightingCanvas, SceneButton } from 'react-lighting-widgets';

export const Phrase = () => (
  <>
    <p>
      The same ring looks softer{' '}
      <SceneButton sceneId="ring" edits={{ 'objects.0.material': 'jade' }}>
        in jade
      </SceneButton>
      .
    </p>
    <LightingCanvas sceneId="ring" defaultScene={{ objects: [{ geometry: 'torus', material: 'gold' }] }} />
  </>
);
