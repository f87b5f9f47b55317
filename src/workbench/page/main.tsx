import { render } from 'preact';
import { App } from './app.js';

const root = document.getElementById('workbench') as HTMLElement;
root.replaceChildren();
render(<App />, root);
