'use client';

export { ScenarioPage as default } from '@/features/editor/scenario-page';
