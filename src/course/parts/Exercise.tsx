import { useContext, type ReactElement } from 'react';
import { ShaderExercise, type TaskName } from '../../exercises';
import { SettingsContext } from './settings';

export function Exercise({ task }: { task: TaskName }): ReactElement {
  return <ShaderExercise task={task} storageKey={useContext(SettingsContext).storageKey} />;
}
