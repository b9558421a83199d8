import { shallowRef } from 'vue';

/** A tip for something painted on a canvas, which has no element to carry `data-tip`. In client pixels. */
export const canvasTip = shallowRef<{ text: string; x: number; y: number }>();
