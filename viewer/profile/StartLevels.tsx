import { Mountain, Spline, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Site, Track } from '../../src/site/site.ts';
import { carriesVehicles } from '../../src/site/surface/assess.ts';
import { profileFromGround } from '../../src/site/surface/from-ground.ts';
import { coarseGround } from '../../src/rules/hog/doubts.ts';
import { attempt } from '../app/actions.ts';
import { notify } from '../state/notices.ts';
import { openDialog } from '../state/workspace.ts';
import { Button } from '../ui/Button.tsx';
import { changeProfile } from './route.ts';

interface Props {
  site: Site;
  track?: Track;
}

/** Level with whatever the route crosses, and with a point on each approach to take hold of. */
function startLevel({ site, track }: Props): void {
  const { start, end } = (track ?? site.road).alignment;
  const level = Number((track ? site.road.drawnLevelAt(track.roadChainage) : site.datum).toFixed(4));
  const inner = track
    ? []
    : [site.rails.start - 30, site.rails.start - 8, site.rails.end + 8, site.rails.end + 30];
  const chainages = [
    Math.floor(start),
    ...inner.map(Math.round).filter((at) => at > start && at < end),
    Math.ceil(end),
  ];
  changeProfile('Start a profile', track?.index, () => chainages.map((chainage) => ({ chainage, level })));
}

function takeFromGround({ site, track }: Props): void {
  changeProfile('Take the profile from the ground', track?.index, () => profileFromGround(site, track));
  const [coarse] = track ? [] : coarseGround(site);
  if (coarse)
    notify({
      tone: 'warning',
      text: `${coarse.message} Treat this profile as the start of a design, not as a survey.`,
    });
}

export function FromGroundButton(props: Props): ReactNode {
  return (
    props.site.terrain && (
      <Button icon={Mountain} onClick={() => void attempt(() => takeFromGround(props))}>
        Take from the ground
      </Button>
    )
  );
}

/** The ways to give levels to a route that has no profile. */
export function StartLevels(props: Props): ReactNode {
  const { site, track } = props;
  const { name, levelAt } = track ?? site.road;
  const onGround = levelAt(track?.chainage ?? site.rails.start) !== undefined;
  const takesVehicles = !track && carriesVehicles(site);
  const unchecked = track
    ? 'the road cannot be checked against its rails'
    : takesVehicles
      ? 'its hog cannot be checked'
      : 'it is drawn level';
  return (
    <div className="stack profile-start">
      <p>
        {onGround
          ? `${name} has no profile, so it follows the ground.`
          : `${name} has no levels yet, so ${unchecked}.`}
      </p>
      <div className="row">
        <Button variant="primary" onClick={() => void attempt(() => startLevel(props))}>
          Start a level profile
        </Button>
        <FromGroundButton {...props} />
        {takesVehicles && site.tracks.some(({ profile }) => profile) && (
          <Button icon={Spline} onClick={() => openDialog('fit-profile')}>
            Fit to the rails…
          </Button>
        )}
        {takesVehicles && !site.project.survey && (
          <Button icon={Upload} onClick={() => openDialog('attach-survey')}>
            Attach a level survey…
          </Button>
        )}
      </div>
    </div>
  );
}
