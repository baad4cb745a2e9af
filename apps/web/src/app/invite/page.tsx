'use client';

export { InvitePage as default } from '@/features/auth/invite-page';
