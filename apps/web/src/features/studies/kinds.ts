import type { StudySpec } from '@overtakt/search';
import { Grid3x3, Target, Trophy, type LucideIcon } from 'lucide-react';

interface StudyKind {
  kind: StudySpec['kind'];
  title: string;
  action: string;
  purpose: string;
  icon: LucideIcon;
}

export const STUDY_KINDS = [
  {
    kind: 'sweep',
    title: 'Sweep',
    action: 'New sweep',
    purpose: 'Vary one or two parameters into a curve or a heat map.',
    icon: Grid3x3,
  },
  {
    kind: 'search',
    title: 'Search',
    action: 'New search',
    purpose: 'Find the fastest design, or the cheapest for a target.',
    icon: Trophy,
  },
  {
    kind: 'until-sure',
    title: 'Run until sure',
    action: 'New run until sure',
    purpose: 'Add replications until the saving is known well enough.',
    icon: Target,
  },
] as const satisfies StudyKind[];
