import type { ReactNode } from 'react';
import '@/styles/tokens.css';
import '@/styles/base.css';
import { App } from '@/features/frame/app';
import { THEME_SCRIPT } from '@/features/frame/theme';

export const metadata = {
  description: 'Compare conventional and flexible car assembly lines, task by task.',
};

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <title>Overtakt</title>
        <script dangerouslySetInnerHTML={{ __html: THEME_SCRIPT }} />
      </head>
      <body>
        <App>{children}</App>
      </body>
    </html>
  );
}
