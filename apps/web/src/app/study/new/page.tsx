'use client';

export { NewStudyPage as default } from '@/features/studies/new-study-page';
