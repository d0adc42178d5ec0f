import { Eye, EyeOff, RotateCw, Shuffle } from 'lucide-react';
import type { Edit } from '../../../../document/edits/edit.ts';
import type { StrokeRegion } from '../../../../document/edits/region.ts';
import { hash } from '../../../../dsp/random.ts';
import { useDocument } from '../../../stores/document.ts';
import { useSecondLayer } from '../../../stores/second-layer.ts';
import { beginStroke, brushOptions } from '../brush.ts';
import type { OptionValues, Tool } from '../tool.ts';

interface Stroke {
  enabled: true;
  channel: number | null;
  region: StrokeRegion;
}

/** A brush whose work shows on the phase-error map, which picking it up brings into view. */
function phaseBrush(
  tool: Pick<Tool, 'label' | 'help' | 'icon' | 'shortcut' | 'options'>,
  editOf: (stroke: Stroke, options: OptionValues) => Edit,
): Tool {
  return {
    ...tool,
    group: 'Phase',
    cursor: 'crosshair',
    onChoose: () => useSecondLayer.setState({ layer: 'phaseError' }),
    begin: (pointer, context) =>
      beginStroke(pointer, context, (region) =>
        editOf({ enabled: true, channel: context.channel, region }, context.options),
      ),
  };
}

/** A phase is known or it is not, so these brushes have a hard rim and ignore pressure. */
const HARD_BRUSH = brushOptions(40, 0).filter(({ key }) => key === 'size');

function hard(stroke: Stroke): Stroke {
  const points = stroke.region.points.map((point) =>
    point.pressure === 1 ? point : { ...point, pressure: 1 },
  );
  return { ...stroke, region: { ...stroke.region, points, softness: 0 } };
}

const reveal = phaseBrush(
  {
    label: 'Reveal',
    help: 'Paint on the phase error to hand over the true phase there. Retrieval spreads from it.',
    icon: Eye,
    shortcut: 'v',
    options: HARD_BRUSH,
  },
  (stroke) => ({ ...hard(stroke), kind: 'reveal' }),
);

const forget = phaseBrush(
  {
    label: 'Forget',
    help: 'Paint over revealed phase, which is dotted, to have it retrieved again.',
    icon: EyeOff,
    shortcut: 'f',
    options: HARD_BRUSH,
  },
  (stroke) => ({ ...hard(stroke), kind: 'forget' }),
);

const rotate = phaseBrush(
  {
    label: 'Rotate',
    help: 'Paint to turn the phase of a patch by one angle. Only its rim can be heard.',
    icon: RotateCw,
    shortcut: 't',
    options: [
      ...brushOptions(60, 30),
      {
        key: 'degrees',
        label: 'Angle',
        help: 'How far the phase is turned; 180° inverts the waveform.',
        min: -180,
        max: 180,
        initial: 90,
        unit: '°',
      },
    ],
  },
  (stroke, { degrees }) => ({ ...stroke, kind: 'rotate', degrees }),
);

/** Each stroke gets its own noise, and the same strokes always give the same result. */
function nextSeed(): number {
  const { document } = useDocument.getState();
  return hash(document?.settings.seed ?? 0, document?.edits.length ?? 0);
}

const scramble = phaseBrush(
  {
    label: 'Scramble',
    help: 'Paint to turn each phase by its own random angle: attacks smear and tones grow rough.',
    icon: Shuffle,
    shortcut: 'x',
    options: [
      ...brushOptions(60, 30),
      {
        key: 'amount',
        label: 'Amount',
        help: 'The largest angle, as a share of half a turn. At 100%, nothing is left of the phase.',
        min: 1,
        max: 100,
        initial: 100,
        unit: '%',
      },
    ],
  },
  (stroke, { amount }) => ({ ...stroke, kind: 'scramble', amount: amount / 100, seed: nextSeed() }),
);

export const PHASE_TOOLS: Tool[] = [reveal, forget, rotate, scramble];
