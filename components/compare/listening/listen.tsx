import '../../theme.css';
import { createRoot } from 'react-dom/client';
import { ListenerPage } from './taking/ListenerPage.tsx';

const root = document.getElementById('root');
if (!root) throw new Error('The page has no element to mount on.');

createRoot(root).render(<ListenerPage />);
