import '@fontsource-variable/inter/index.css';
import 'react-lighting-widgets/styles.css';
import './preview.css';
import type { Preview } from '@storybook/react-vite';
import { applyTheme, ThemedDocs } from './theme';

const preview: Preview = {
  tags: ['autodocs'],
  initialGlobals: { theme: 'light' },
  globalTypes: {
    theme: {
      description: "The page's colour scheme",
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
      },
    },
  },
  decorators: [
    (Story, { globals, viewMode }) => {
      // On a docs page the container owns the theme, so that a story with its own cannot repaint the page.
      if (viewMode !== 'docs') applyTheme(globals.theme);
      return <Story />;
    },
  ],
  parameters: {
    a11y: { test: 'error' },
    controls: { expanded: true },
    docs: { container: ThemedDocs },
    options: {
      storySort: {
        order: [
          'Studio',
          'Course',
          [
            '1. Why shading',
            '2. Vectors and normals',
            '3. Ambient and diffuse',
            '4. Highlights and shininess',
            '5. Phong against Blinn',
            '6. Kinds of light',
            '7. Materials',
            '8. Flat, Gouraud and Phong',
            '9. Textures and mipmaps',
            '10. Normal and specular maps',
            '11. Shadows and global light',
            '12. Beyond Phong',
            'Common mistakes',
          ],
          'Widgets',
          '*',
        ],
      },
    },
  },
};

export default preview;
