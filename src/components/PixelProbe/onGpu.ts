import type { GpuCall } from '../../probe/types';
import type { Reflection } from '../../reflection/model';
import { evaluateModel } from '../../renderer/picture/sampleModel';

/** What authors' models give for the probe's calls, in order. Calls with the same inputs are one draw. */
export async function answerCalls(calls: GpuCall[]): Promise<Reflection[]> {
  const answers: Reflection[] = [];
  for (const inputs of new Set(calls.map((call) => call.inputs))) {
    const own = calls.filter((call) => call.inputs === inputs);
    const { diffuse, specular, shininess, roughness } = inputs;
    const results = await evaluateModel({ model: own[0].model, diffuse, specular, shininess, roughness }, own);
    answers.push(...results.map((result) => ({ ...result, highlight: Math.max(...result.specular) })));
  }
  return answers;
}
