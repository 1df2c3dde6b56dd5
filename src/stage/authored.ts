import { modelOf } from '../glsl/customModel';
import { memo } from '../math/memo';
import { AUTHORED } from '../reflection/authored';
import { ALL_MODELS } from '../reflection/later';
import type { Model } from '../reflection/model';
import type { CustomModel } from '../scene/types';

/** An author's model, with all that a shader must declare and set for it. */
export const authoredModel = /* @__PURE__ */ memo((custom: CustomModel): Model => {
  const own = modelOf(custom);
  const reads = (name: string): boolean =>
    new RegExp(`\\b${name}\\b`).test(custom.glsl.replace(/\/\/.*|\/\*[^]*?\*\//g, ''));
  // The tracer cannot sample code that it does not know, so it borrows the lobe of the model that reads the same inputs.
  const like = reads('shininess') ? ALL_MODELS.blinn : ALL_MODELS.microfacet;
  return {
    ...own,
    ...AUTHORED,
    glossExponent: reads('ks') ? like.glossExponent : undefined,
    parameters: (inputs) => ({
      roughness: inputs.roughness,
      ...(own.needsTangents && { xAxis: inputs.axes?.[0] ?? [1, 0, 0], yAxis: inputs.axes?.[1] ?? [0, 1, 0] }),
      ...own.parameters?.(inputs),
    }),
  };
});
