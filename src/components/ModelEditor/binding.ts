import { model as anyModel } from '../../scene/check/model';
import { check } from '../../scene/check/values';
import type { CustomModel, ModelName } from '../../scene/types';
import { materialBinding } from '../MaterialPicker/binding';
import { editMaterial } from '../MaterialPicker/presets';
import type { Binding } from '../state/useControl';
import { starter } from './starters';

const asCustom = (model: ModelName | CustomModel, bands?: number): CustomModel =>
  typeof model === 'string' ? starter(model, bands) : model;

const checkModel = (input: unknown): CustomModel => asCustom(check(anyModel, input, 'model'));

/** Ties the editor to the model of one side of an object. A built-in model stays so until it is edited. */
export function modelBinding(id: string | undefined, back: boolean): Binding<CustomModel> {
  const { read, write, fault } = materialBinding(id, back);
  return {
    check: checkModel,
    fault,
    show: (model) => model,
    read: (scene) => asCustom(editMaterial(read(scene), {}).model ?? scene.shading.model, scene.shading.bands),
    write: (scene, model) => write(scene, editMaterial(read(scene), { model })),
  };
}
