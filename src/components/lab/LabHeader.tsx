import type { ComponentChildren, JSX } from 'preact';
import { formatBytes, formatNumber } from '../../lab/format.ts';
import { FEATURES, type Feature } from '../../settings/features.ts';
import { PLATFORM_LABELS, PLATFORMS } from '../../settings/setting.ts';
import { Inline } from '../views/shared/Inline.tsx';
import type { LabOutline } from './outline.ts';

function FeatureNote({ feature }: { feature: Feature }): JSX.Element {
  const { label, platforms } = FEATURES[feature];
  const owners = platforms.map((platform) => PLATFORM_LABELS[platform]).join(' and ');
  return (
    <li>
      {label} is a feature of {owners}. The lab follows the vendor’s documentation.
      {PLATFORMS.filter((platform) => !platforms.includes(platform)).map((platform) => (
        <strong key={platform} class="js-only" data-for-platform={platform}>
          {' '}
          You chose {PLATFORM_LABELS[platform]}, which lacks it; the lab runs all the same.
        </strong>
      ))}
    </li>
  );
}

interface Props {
  lab: LabOutline;
  scale: number;
  /** Of a challenge that has been solved. */
  bestScore: number | undefined;
  children: ComponentChildren;
}

export function LabHeader({ lab, scale, bestScore, children }: Props): JSX.Element {
  return (
    <header class="lab-header">
      <p class="lab-title">
        <span class="lab-kind" data-challenge={lab.challenge && ''}>
          {lab.challenge ? 'Challenge' : 'Lab'}
        </span>{' '}
        <Inline text={lab.title} />
        {bestScore !== undefined && <span class="lab-solved"> ✓ Best score {bestScore}</span>}
      </p>
      <p class="lab-instruction">
        <Inline text={lab.instruction} />
      </p>
      {(lab.feature || scale !== 1) && (
        <ul class="lab-notes">
          {lab.feature && <FeatureNote feature={lab.feature} />}
          {scale !== 1 && (
            <li>
              Scale ×{formatNumber(scale)}: against a size setting, 1 KiB here counts as{' '}
              {formatBytes(1024 * scale)}.
            </li>
          )}
        </ul>
      )}
      {children}
    </header>
  );
}
