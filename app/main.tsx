import '../components/theme.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from '../components/App.tsx';
import { startEngine } from './engine/rebuild.ts';
import { startPlayer } from './playback/player.ts';
import { startAutosave } from './storage/autosave.ts';
import { openFirstDocument } from './storage/first-document.ts';
import { startUpdates } from './updates.ts';

const root = document.getElementById('root');
if (!root) throw new Error('The page has no element to mount on.');

startEngine();
startPlayer();
startAutosave();
void openFirstDocument().then(startUpdates);

createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
