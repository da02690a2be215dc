import '@keelform/example-event/style.css';
import { Suspense, type ReactNode } from 'react';

export const metadata = { title: 'Keelform with Next.js' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    // What streams into a boundary inside the body needs a script to be shown.
    <Suspense>
      <html lang="en">
        <body>
          <main>{children}</main>
        </body>
      </html>
    </Suspense>
  );
}
