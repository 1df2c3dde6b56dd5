import { render } from '@testing-library/react';
import { pinLighting, waitForLighting } from 'react-lighting-widgets/testing';
import { beforeEach, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { Figure } from './Figure';

beforeEach(() => pinLighting());

test('the teapot', async () => {
  const { container } = render(<Figure />);
  await waitForLighting(container);
  await expect(page.getByTestId('teapot')).toMatchScreenshot('teapot', { comparatorOptions: { threshold: 0 } });
});
