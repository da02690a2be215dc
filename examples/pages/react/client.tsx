import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { byId } from '../../shell/client/index.ts';
import { Items } from './items.tsx';
import { SignUp } from './sign-up.tsx';

createRoot(byId('app')).render(
  <StrictMode>
    <SignUp />
    <Items />
  </StrictMode>,
);
