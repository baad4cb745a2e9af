'use client';

import { NotFound } from '@/features/frame/not-found';

export default function NoSuchPage() {
  return <NotFound what="page">Check the address, or start again from home.</NotFound>;
}
